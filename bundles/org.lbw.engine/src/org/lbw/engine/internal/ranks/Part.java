package org.lbw.engine.internal.ranks;

import java.util.List;
import java.util.stream.Stream;
import org.lbw.engine.Grid;

/** A rectangle of whole rows: from each {@code from} up to, but without, its {@code to}. Axis 1 is y and 2 is z. */
public record Part(int fromY, int toY, int fromZ, int toZ) {
    public static final Part EMPTY = new Part(0, 0, 0, 0);

    public static Part whole(Grid grid) {
        return new Part(0, grid.ny(), 0, grid.nz());
    }

    public int from(int axis) {
        return axis == 1 ? fromY : fromZ;
    }

    public int to(int axis) {
        return axis == 1 ? toY : toZ;
    }

    public int size(int axis) {
        return Math.max(0, to(axis) - from(axis));
    }

    public long rows() {
        return (long) size(1) * size(2);
    }

    public boolean contains(int y, int z) {
        return y >= fromY && y < toY && z >= fromZ && z < toZ;
    }

    public Part with(int axis, int from, int to) {
        return axis == 1 ? new Part(from, to, fromZ, toZ) : new Part(fromY, toY, from, to);
    }

    public Part overlap(Part other) {
        return new Part(
                Math.max(fromY, other.fromY),
                Math.min(toY, other.toY),
                Math.max(fromZ, other.fromZ),
                Math.min(toZ, other.toZ));
    }

    /** The rows within a distance of this part, across periodic faces too, as parts that do not overlap. */
    public List<Part> grown(int depth, Grid grid) {
        return rows() == 0
                ? List.of()
                : grown(2, depth, grid)
                        .flatMap(part -> part.grown(1, depth, grid))
                        .toList();
    }

    private Stream<Part> grown(int axis, int depth, Grid grid) {
        int size = grid.size(axis);
        int from = from(axis) - depth;
        int to = to(axis) + depth;
        if (!grid.isPeriodic(axis) || (from >= 0 && to <= size)) {
            return Stream.of(with(axis, Math.max(from, 0), Math.min(to, size)));
        }
        return to - from >= size
                ? Stream.of(with(axis, 0, size))
                : Stream.of(with(axis, 0, to % size), with(axis, Math.floorMod(from, size), size));
    }

    /** Receives a row. */
    public interface RowAction {
        void at(int y, int z);
    }

    public void forEachRow(RowAction action) {
        for (int z = fromZ; z < toZ; z++) {
            for (int y = fromY; y < toY; y++) {
                action.at(y, z);
            }
        }
    }
}
