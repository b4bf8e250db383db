package org.lbw.geometry.internal.files;

import java.util.List;
import java.util.Set;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Scene;
import org.lbw.geometry.internal.cells.Silhouette;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.scan.Segmentation;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;

/**
 * What a geometry file becomes on a lattice. Lengths are in the file's units, and a picture is one unit deep.
 *
 * @param volume the volume of the solid cells
 * @param enclosedVolume the volume of the shape itself
 * @param origin a corner of a cell: a domain with this origin and cell size gets the same solid cells
 * @param cells how many cells span the bounds along each axis
 */
public record GeometryReport(
        int triangles,
        int openEdges,
        long solidCells,
        double volume,
        double enclosedVolume,
        double cellSize,
        Point origin,
        Site cells,
        Bounds bounds,
        List<String> warnings) {
    private static final int USUAL_CELLS = 128;
    private static final int MOST_CELLS = 32_768;

    private record Placement(Point origin, long solidCells) {
        /** The shape on a lattice that has moved back along its diagonal by a part of a cell. */
        static Placement of(Lattice lattice, Shape shape, double shift) {
            Point origin = lattice.origin().minus(Point.all(lattice.cellSize() * shift));
            Lattice moved = new Lattice(lattice.dimensions(), lattice.size(), origin, lattice.cellSize(), Set.of());
            return new Placement(
                    origin, new Scene(moved, List.of(shape)).solid().count());
        }
    }

    /** The report with a cell for each voxel, or with 128 cells along a mesh. */
    public static GeometryReport of(GeometryFile file) {
        if (file.scan().isEmpty()) {
            return of(file, USUAL_CELLS);
        }
        Segmentation scan = file.usable().scan().orElseThrow();
        double volume = volume(scan);
        return new GeometryReport(
                0,
                0,
                scan.solidVoxels(),
                volume,
                volume,
                scan.sides().x(),
                Point.ZERO,
                scan.size(),
                extent(file),
                file.warnings());
    }

    private static double volume(Segmentation scan) {
        return scan.solidVoxels()
                * scan.sides().x()
                * scan.sides().y()
                * scan.sides().z();
    }

    /** The report with this many cells along the longest side. */
    public static GeometryReport of(GeometryFile file, int cells) {
        if (cells < 1 || cells > MOST_CELLS) {
            throw Inputs.fault(file.path(), "%d cells cannot be used. Give from 1 to %d.", cells, MOST_CELLS);
        }
        Bounds bounds = extent(file.usable());
        int dimensions = bounds.equals(file.shape().bounds()) ? 3 : 2;
        double cellSize = longest(dimensions == 3 ? bounds : bounds.with(2, 0, 0)) / cells;
        Point span = bounds.size().times(1 / cellSize);
        Site size = new Site(whole(span.x()), whole(span.y()), dimensions == 3 ? whole(span.z()) : 1);
        Inputs.requireMemory(
                file.path(), cells + " cells along the longest side", (size.x() / 4.0 + 250) * size.y() * size.z());
        // Spare layers all round leave room to move, and show sheets that lie in a face of the bounds.
        Site padded = new Site(size.x() + 3, size.y() + 3, dimensions == 3 ? size.z() + 3 : 1);
        Lattice lattice = new Lattice(dimensions, padded, bounds.min().minus(Point.all(cellSize)), cellSize, Set.of());
        double enclosed = file.scan()
                .map(GeometryReport::volume)
                .orElseGet(
                        () -> Silhouette.of(file.shape(), lattice, bounds.size().dominantAxis() % dimensions)
                                .volume());
        Placement placement = file.triangles() > 0
                ? placed(lattice, file.shape(), enclosed / Math.pow(cellSize, dimensions))
                : Placement.of(lattice, file.shape(), 0);
        long solid = placement.solidCells();
        if (solid == 0) {
            throw Inputs.fault(
                    file.path(),
                    "no cell is solid at %d cells along the longest side. Use more cells, or for voxels and pictures"
                            + " another threshold.",
                    cells);
        }
        double volume = solid
                * Math.pow(cellSize, dimensions)
                * (dimensions == 3 ? 1 : bounds.size().z());
        return new GeometryReport(
                file.triangles(),
                file.openEdges(),
                solid,
                volume,
                enclosed,
                cellSize,
                placement.origin(),
                size,
                bounds,
                file.warnings());
    }

    /**
     * Flat walls a few cells thick round up or down together, so their volume depends on where the cells lie. If it is
     * over 1% out, the lattice moves by the eighth of a cell that fits best.
     */
    private static Placement placed(Lattice lattice, Shape shape, double wanted) {
        Placement best = Placement.of(lattice, shape, 0);
        for (int eighths = 1; eighths < 8 && Math.abs(best.solidCells() - wanted) > 0.01 * wanted; eighths++) {
            Placement next = Placement.of(lattice, shape, eighths / 8.0);
            if (Math.abs(next.solidCells() - wanted) < Math.abs(best.solidCells() - wanted)) {
                best = next;
            }
        }
        return best;
    }

    private static Bounds extent(GeometryFile file) {
        Bounds bounds = file.shape().bounds();
        return Double.isFinite(bounds.size().z())
                ? bounds
                : bounds.with(2, 0, file.scan().map(scan -> scan.sides().z()).orElse(1.0));
    }

    private static double longest(Bounds bounds) {
        return bounds.size().get(bounds.size().dominantAxis());
    }

    private static int whole(double cells) {
        return Math.max(1, (int) Math.ceil(cells - 1e-6));
    }
}
