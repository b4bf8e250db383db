package org.lbw.geometry.internal.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lbw.geometry.GeometryData;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.Voxels;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.mesh.Mesh;
import org.lbw.geometry.internal.scan.Crop;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.scan.Segmentation;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.VoxelShape;
import org.lbw.geometry.internal.volumes.MetaImageReader;
import org.lbw.geometry.internal.volumes.NrrdReader;
import org.lbw.geometry.internal.volumes.VtiReader;

/**
 * A file that has been read, as a shape in its own units. A pixel is one unit wide, and so is a voxel whose file states
 * no spacing. Neither has triangles.
 *
 * @param scan what is known of a file of pictures or voxels
 */
public record GeometryFile(
        Path path, Shape shape, int triangles, int openEdges, List<String> warnings, Optional<Segmentation> scan) {
    /** These give way to a plugin's reader of the same format, so that its cases keep their meaning. */
    private static final List<GeometryReader> LAST_READERS =
            List.of(new ObjReader(), new NrrdReader(), new MetaImageReader(), new VtiReader(), new TextVoxelReader());

    /** The first of the readers that takes the file, which must exist. */
    public static GeometryReader readerOf(Path file, List<GeometryReader> readers) {
        if (!Files.exists(file)) {
            throw Inputs.fault(
                    file,
                    "there is no such file. %s",
                    Inputs.inOtherCase(file)
                            .map(name -> "Did you mean '" + name + "'? Letter case matters on this system.")
                            .orElse("Check its name and folder."));
        }
        return all(readers).stream()
                .filter(reader -> reader.accepts(file))
                .findFirst()
                .orElseThrow(() -> Inputs.fault(
                        file,
                        "no reader knows this kind of file. Use .stl, .obj, .png, .bmp, .tif, .nrrd, .mha, .mhd, .vti,"
                                + " .npy, .raw, .dat, .txt or a folder of pictures."));
    }

    /** Whether one of the readers, or one that needs no registering, takes the file. */
    public static boolean isKnown(Path file, List<GeometryReader> readers) {
        return Archive.isArchive(file) || all(readers).stream().anyMatch(reader -> reader.accepts(file));
    }

    private static List<GeometryReader> all(List<GeometryReader> readers) {
        return Stream.concat(readers.stream(), LAST_READERS.stream()).toList();
    }

    /** Reads a file. A scan that could not be parted into solid and pore is returned too: see {@link #usable}. */
    public static GeometryFile read(Path file, ScanOptions options, List<GeometryReader> readers) {
        try {
            boolean isPacked = Archive.isArchive(file) && Files.isRegularFile(file);
            return isPacked && readers.stream().noneMatch(reader -> reader.accepts(file))
                    ? unpacked(file, options, readers)
                    : read(file, options, readerOf(file, readers));
        } catch (FileSystemException e) {
            throw new GeometryException(
                    file + ": the file cannot be read (" + e.getMessage() + "). Check that you may open it.", e);
        } catch (IOException | ArithmeticException | InvalidPathException e) {
            String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
            throw new GeometryException(file + ": the file cannot be read (" + cause + "). Copy or save it again.", e);
        }
    }

    private static GeometryFile read(Path file, ScanOptions options, GeometryReader reader) throws IOException {
        if (reader instanceof ScanReader scans) {
            return of(Segmentation.of(scans.open(file, options), options));
        }
        options.requireWhole(file);
        GeometryData data = reader.read(file, options.basic());
        if (options.hasLabels() || data instanceof Triangles && !options.crop().equals(Crop.NONE)) {
            throw Inputs.fault(
                    file,
                    "this kind of file has no %s. Leave that out.",
                    options.hasLabels() ? "labels" : "voxels to crop");
        }
        return switch (data) {
            case Triangles triangles -> of(file, triangles);
            case Voxels voxels ->
                of(Segmentation.of(Scan.of(file, voxels), ScanOptions.DEFAULT.withCrop(options.crop())));
        };
    }

    private static GeometryFile unpacked(Path file, ScanOptions options, List<GeometryReader> readers)
            throws IOException {
        try (Archive archive = new Archive(file)) {
            try {
                GeometryFile inner = read(archive.content(all(readers)), options, readers);
                return new GeometryFile(
                        file,
                        inner.shape,
                        inner.triangles,
                        inner.openEdges,
                        inner.warnings.stream().map(archive::named).toList(),
                        inner.scan.map(scan -> scan.as(file, archive::named)));
            } catch (GeometryException e) {
                throw new GeometryException(archive.named(String.valueOf(e.getMessage())), e);
            }
        }
    }

    private static GeometryFile of(Segmentation scan) {
        Shape cubes = new VoxelShape(scan.voxels());
        Point sides = scan.sides();
        Shape shape = sides.equals(Point.all(1)) ? cubes : cubes.transformed(Affine.scaling(sides));
        return new GeometryFile(scan.file(), shape, 0, 0, scan.warnings(), Optional.of(scan));
    }

    private static GeometryFile of(Path file, Triangles triangles) {
        Mesh mesh = new Mesh(triangles);
        if (mesh.bounds().isEmpty()) {
            throw Inputs.fault(file, "no triangle has three different corners. Export the part again.");
        }
        List<String> warnings =
                mesh.warning().map(text -> file + ": " + text).stream().toList();
        return new GeometryFile(file, mesh, triangles.count(), mesh.openEdges(), warnings, Optional.empty());
    }

    /** @throws GeometryException if it is a scan that needs the user to say which values are solid */
    public GeometryFile usable() {
        scan.ifPresent(Segmentation::requireUsable);
        return this;
    }
}
