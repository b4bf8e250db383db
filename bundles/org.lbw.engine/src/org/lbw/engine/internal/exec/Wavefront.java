package org.lbw.engine.internal.exec;

import org.lbw.engine.internal.ranks.Partition;

/**
 * The order in which one worker visits some rows, so that several passes, of several steps, use each row while it is in
 * cache. A front moves along the slow axis, on one tile of the other axis at a time. Each pass trails the front by its
 * lag, and the tiles lean back by the same.
 *
 * @param tile the rows of a tile along the other axis
 * @param chunk the rows by which the front moves on at a time
 */
record Wavefront(Partition partition, int tile, int chunk, Pass.Bound[] passes, int[] lags) {
    /** The indices that a pass does along an axis: from {@code low + lowSlope·lag} up to {@code high + highSlope·lag}. */
    record Span(int low, int lowSlope, int high, int highSlope) {
        /** What needs nothing from beyond its ends. */
        static Span trapezoid(int low, int high) {
            return new Span(low, 1, high, -1);
        }

        /** What two trapezoids leave between them. */
        static Span wedge(int middle) {
            return new Span(middle, -1, middle, 1);
        }

        int from(int lag) {
            return low + lowSlope * lag;
        }

        int to(int lag) {
            return high + highSlope * lag;
        }
    }

    /** @param between what to do after each move of the front */
    void run(int worker, Span slow, Span other, Runnable between) {
        int lastLag = lags[lags.length - 1];
        int tilesEnd = other.to(lastLag) + lastLag;
        int width = tile >= other.high() - other.low() ? Math.max(1, tilesEnd - other.low()) : tile;
        for (int start = other.low(); start < tilesEnd; start += width) {
            for (int front = slow.low(); front < slow.to(lastLag) + lastLag; front += chunk) {
                for (int p = 0; p < passes.length; p++) {
                    int lag = lags[p];
                    int otherFrom = Math.max(start - lag, other.from(lag));
                    int otherTo = Math.min(start + width - lag, other.to(lag));
                    int slowFrom = Math.max(front - lag, slow.from(lag));
                    int slowTo = Math.min(front + chunk - lag, slow.to(lag));
                    if (Partition.slowAxis(partition.grid()) == 1) {
                        visit(worker, passes[p], slowFrom, slowTo, otherFrom, otherTo);
                    } else {
                        visit(worker, passes[p], otherFrom, otherTo, slowFrom, slowTo);
                    }
                }
                between.run();
            }
        }
    }

    private void visit(int worker, Pass.Bound pass, int fromY, int toY, int fromZ, int toZ) {
        int ny = partition.grid().ny();
        int nz = partition.grid().nz();
        int endY = clipped(1, toY);
        for (int z = clipped(2, fromZ), endZ = clipped(2, toZ); z < endZ; z++) {
            for (int y = clipped(1, fromY); y < endY; ) {
                int first = Math.floorMod(y, ny);
                int count = Math.min(endY - y, ny - first);
                pass.run(worker, first, first + count, Math.floorMod(z, nz));
                y += count;
            }
        }
    }

    /** An axis that a rank has all of is treated as periodic, which is always safe. */
    private int clipped(int axis, int index) {
        boolean ends = (index < 0 || index > partition.grid().size(axis))
                && !partition.grid().isPeriodic(axis)
                && partition.isSplit(axis);
        return ends ? Math.clamp(index, 0, partition.grid().size(axis)) : index;
    }
}
