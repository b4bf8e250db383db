package org.lbw.physics.fluid.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.Cell;
import org.lbw.engine.CellBox;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Measurements;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

/** Measures the moments of a drop, in cells. One that lies across periodic faces is put together first. */
final class DropShape {
    /** The volume, the means of x, y and z, and the central second moments over the volume. */
    record Moments(double volume, List<Double> centre, double xx, double yy, double xy) {}

    /** A part of the domain, and the shift that joins what it holds to the rest of the drop. */
    private record Piece(CellBox box, Offset shift) {}

    private final Grid grid;
    private final List<Expr> inside;
    private final List<Expr> moments;
    private final List<Expr> waves = new ArrayList<>();

    /** @param phase 1 in the drop and −1 around it */
    DropShape(SchemeBuilder scheme, Expr phase) {
        grid = scheme.grid();
        Vec r = scheme.position();

        // Only the middle of the interface counts, so that what has dissolved in the bulk does not.
        Expr share = phase.plus(0.5).max(Expr.ZERO).min(Expr.ONE);
        inside = List.of(share);
        moments = Stream.of(Expr.ONE, r.x(), r.y(), r.z(), r.x().squared(), r.y().squared(), r.x().times(r.y()))
                .map(share::times)
                .toList();
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            Expr angle = r.get(axis).times(2 * Math.PI / grid.size(axis));
            waves.addAll(List.of(share.times(angle.cos()), share.times(angle.sin())));
        }
    }

    double volume(Measurements lattice) {
        return lattice.sum(moments)[0];
    }

    boolean touches(Measurements lattice, Face face) {
        return !isEmpty(lattice, face.axis(), face.isUpper() ? grid.size(face.axis()) - 1 : 0);
    }

    /** Whether the drop joins its own image along a periodic axis, as a layer does. */
    boolean isEndless(Measurements lattice, int axis) {
        return cut(lattice, axis).isEmpty();
    }

    /** The centre may lie beyond an upper periodic face. Along an axis on which the drop is endless it means nothing. */
    Moments moments(Measurements lattice) {
        List<Piece> pieces = List.of(new Piece(grid.box(), Offset.ZERO));
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            pieces = split(pieces, axis, cut(lattice, axis).orElse(0));
        }
        double[] m = new double[moments.size()];
        for (Piece piece : pieces) {
            double[] own = lattice.sum(moments, piece.box());
            Offset by = piece.shift();
            m[0] += own[0];
            IntStream.range(0, 3).forEach(axis -> m[1 + axis] += own[1 + axis] + by.get(axis) * own[0]);
            m[4] += own[4] + by.x() * (2 * own[1] + by.x() * own[0]);
            m[5] += own[5] + by.y() * (2 * own[2] + by.y() * own[0]);
            m[6] += own[6] + by.x() * own[2] + by.y() * (own[1] + by.x() * own[0]);
        }
        double x = m[1] / m[0];
        double y = m[2] / m[0];
        return new Moments(
                m[0], List.of(x, y, m[3] / m[0]), m[4] / m[0] - x * x, m[5] / m[0] - y * y, m[6] / m[0] - x * y);
    }

    private List<Piece> split(List<Piece> pieces, int axis, int cut) {
        if (cut == 0) {
            return pieces;
        }
        List<Piece> halves = new ArrayList<>();
        for (Piece piece : pieces) {
            Cell from = piece.box().from();
            Cell to = piece.box().to();
            halves.add(new Piece(new CellBox(from.plus(Offset.along(axis, cut)), to), piece.shift()));
            halves.add(new Piece(
                    new CellBox(from, to.plus(Offset.along(axis, cut - grid.size(axis)))),
                    piece.shift().plus(Offset.along(axis, grid.size(axis)))));
        }
        return halves;
    }

    /** The empty layer of cells at which to open a periodic axis: the nearest to the point opposite the drop. */
    private OptionalInt cut(Measurements lattice, int axis) {
        if (!grid.isPeriodic(axis)) {
            return OptionalInt.of(0);
        }
        double[] sums = lattice.sum(waves);
        int size = grid.size(axis);
        double turns = StrictMath.atan2(sums[2 * axis + 1], sums[2 * axis]) / (2 * Math.PI);
        int opposite = (int) Math.floor((turns + 0.5) * size);
        return IntStream.range(0, size)
                .map(k -> Math.floorMod(opposite + (k % 2 == 0 ? k / 2 : -1 - k / 2), size))
                .filter(layer -> isEmpty(lattice, axis, layer))
                .findFirst();
    }

    private boolean isEmpty(Measurements lattice, int axis, int layer) {
        return lattice.sum(inside, grid.box().slice(axis, layer))[0] == 0;
    }
}
