package org.lbw.ui.live.internal.stored;

import java.util.stream.IntStream;
import org.lbw.ui.live.internal.source.Contents;

/**
 * Where the cells of one run lie in another. Runs in lattice units whose domains have the same shape are one problem at
 * two resolutions, and are scaled to the same size. All others meet by their coordinates.
 */
record Overlap(Contents from, Contents to) {
    /** Sizes are whole cells, so a domain may be off its shape by this much of a cell. */
    private static final double ROUNDING = 1.01;

    boolean isScaled() {
        if (from.scales().isSi()
                || to.scales().isSi()
                || from.axis(0).length() == to.axis(0).length()) {
            return false;
        }
        double ratio = (double) from.grid().nx() / to.grid().nx();
        return IntStream.range(1, from.grid().dimensions())
                .allMatch(axis ->
                        Math.abs(from.grid().size(axis) - ratio * to.grid().size(axis))
                                <= ROUNDING * Math.max(ratio, 1));
    }

    /** The centre of a cell in the other run's cells, whose centres are whole numbers; NaN outside its domain. */
    double place(int axis, int index) {
        int count = to.grid().size(axis);
        if (axis >= to.grid().dimensions()) {
            return 0;
        }
        double cells = isScaled()
                ? (index + 0.5) * count / from.grid().size(axis)
                : to.scales().toLattice(axis, from.axis(axis).centre(index));
        double place = Math.clamp(cells - 0.5, 0, count - 1);
        // Equal grids must meet exactly, or rounding would leak a neighbour into each cell.
        return cells < 0 || cells > count
                ? Double.NaN
                : Math.abs(place - Math.rint(place)) < 1e-9 ? Math.rint(place) : place;
    }
}
