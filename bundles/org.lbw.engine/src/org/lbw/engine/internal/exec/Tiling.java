package org.lbw.engine.internal.exec;

import java.util.stream.IntStream;
import org.lbw.engine.Grid;
import org.lbw.engine.internal.lattice.Lattice;

/**
 * The order in which a sweep visits the rows, so that several passes, of several steps, use each row while it is in
 * cache. Each pass trails the first by its lag.
 *
 * <p>The slow axis is cut into a slab per thread. First each thread does a trapezoid: its slab, less the lag at both
 * ends. Then each fills the wedge at its slab's upper end. Within either, a wavefront moves along the slow axis, on one
 * tile of the other axis at a time, and the tiles lean back by the lag. Both axes are treated as periodic, which is
 * always safe.
 */
final class Tiling {
    private final int slowAxis;
    private final int slowSize;
    private final int otherSize;
    private final int[] cuts;
    private final int maxLag;
    private final int tile;
    private final int chunk;

    Tiling(Lattice lattice, int threads, Tuning tuning) {
        Grid grid = lattice.grid();
        slowAxis = grid.ny() > 2 * grid.nz() ? 1 : 2;
        slowSize = grid.size(slowAxis);
        otherSize = grid.size(3 - slowAxis);
        cuts = balancedCuts(lattice, threads);
        int thinnest = IntStream.range(0, threads)
                .map(slab -> cuts[slab + 1] - cuts[slab])
                .min()
                .orElseThrow();
        maxLag = threads == 1 ? tuning.maxLag() : Math.min(tuning.maxLag(), thinnest / 2);
        long rowsInCache = tuning.cacheBytes() / Math.max(1, lattice.rowBytes());
        tile = Math.clamp(Math.max(rowsInCache / (maxLag + 2), maxLag), 1, otherSize);
        chunk = Math.clamp(tuning.cellsPerChunk() / ((long) tile * grid.nx()), 1, slowSize);
    }

    /** Cuts the slow axis so that the slabs have about equally many cells to compute. */
    private int[] balancedCuts(Lattice lattice, int threads) {
        long[] cellsBelow = new long[slowSize + 1];
        int ny = lattice.grid().ny();
        for (int row = 0; row < lattice.layout().rows(); row++) {
            int[] spans = lattice.regions().spans(row);
            for (int i = 0; i < spans.length; i += 2) {
                cellsBelow[1 + (slowAxis == 1 ? row % ny : row / ny)] += spans[i + 1] - spans[i];
            }
        }
        for (int slice = 0; slice < slowSize; slice++) {
            cellsBelow[slice + 1] += cellsBelow[slice];
        }
        int[] result = new int[threads + 1];
        for (int slab = 1; slab < threads; slab++) {
            result[slab] = result[slab - 1];
            while (cellsBelow[result[slab]] * threads < cellsBelow[slowSize] * slab) {
                result[slab]++;
            }
        }
        result[threads] = slowSize;
        return result;
    }

    int maxLag() {
        return maxLag;
    }

    /** Runs passes whose lags do not decrease and do not exceed {@link #maxLag}. */
    void run(Team team, Pass.Bound[] passes, int[] lags) {
        if (team.size() == 1) {
            new Visit(0, passes, lags, 0, 1, slowSize, 1).run();
            return;
        }
        team.run(worker -> new Visit(worker, passes, lags, cuts[worker], 1, cuts[worker + 1], -1).run());
        if (lags[lags.length - 1] > 0) {
            team.run(worker -> new Visit(worker, passes, lags, cuts[worker + 1], -1, cuts[worker + 1], 1).run());
        }
    }

    /** A worker's part, which for a pass is from {@code low + lowSlope·lag} up to {@code high + highSlope·lag}. */
    private final class Visit {
        private final int worker;
        private final Pass.Bound[] passes;
        private final int[] lags;
        private final int low;
        private final int lowSlope;
        private final int high;
        private final int highSlope;

        Visit(int worker, Pass.Bound[] passes, int[] lags, int low, int lowSlope, int high, int highSlope) {
            this.worker = worker;
            this.passes = passes;
            this.lags = lags;
            this.low = low;
            this.lowSlope = lowSlope;
            this.high = high;
            this.highSlope = highSlope;
        }

        void run() {
            int lastLag = lags[lags.length - 1];
            int tilesEnd = tile == otherSize ? otherSize : otherSize + 2 * lastLag;
            int frontEnd = high + (highSlope + 1) * lastLag;
            for (int tileStart = 0; tileStart < tilesEnd; tileStart += tile) {
                for (int front = low; front < frontEnd; front += chunk) {
                    for (int p = 0; p < passes.length; p++) {
                        visit(passes[p], lags[p], tileStart, front);
                    }
                }
            }
        }

        private void visit(Pass.Bound pass, int lag, int tileStart, int front) {
            int lean = tile == otherSize ? 0 : lag;
            int otherFrom = Math.max(tileStart - lean, lean);
            int otherTo = Math.min(tileStart + tile - lean, otherSize + lean);
            int slowFrom = Math.max(front - lag, low + lowSlope * lag);
            int slowTo = Math.min(front + chunk - lag, high + highSlope * lag);
            if (slowAxis == 1) {
                rows(pass, slowFrom, slowTo, slowSize, otherFrom, otherTo, otherSize);
            } else {
                rows(pass, otherFrom, otherTo, otherSize, slowFrom, slowTo, slowSize);
            }
        }

        private void rows(Pass.Bound pass, int fromY, int toY, int ny, int fromZ, int toZ, int nz) {
            for (int z = fromZ; z < toZ; z++) {
                for (int y = fromY; y < toY; ) {
                    int first = y % ny;
                    int count = Math.min(toY - y, ny - first);
                    pass.run(worker, first, first + count, z % nz);
                    y += count;
                }
            }
        }
    }
}
