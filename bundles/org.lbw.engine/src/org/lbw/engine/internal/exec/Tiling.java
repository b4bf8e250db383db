package org.lbw.engine.internal.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.engine.internal.exec.Wavefront.Span;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.ranks.Part;
import org.lbw.engine.internal.ranks.Partition;
import org.lbw.engine.internal.ranks.Ranks;

/**
 * Shares a sweep among the threads. The slow axis is cut into a slab for each. First a thread does a trapezoid: its
 * slab, less the lag at both ends. Then the wedges between the trapezoids are filled.
 *
 * <p>The rows near other ranks are left out of the trapezoids, so that those are computed while the borders are on
 * their way. They are done with the wedges.
 */
final class Tiling {
    /** Along one axis: the spans that are done first, and then those between and beside them. */
    private record Plan(List<Span> inner, List<Span> outer) {}

    /** The lag that is allowed however small the cache. */
    private static final int LEAST_LAG = 4;

    private final Partition partition;
    private final Part own;
    private final int slowAxis;
    private final int[] cuts;
    private final int maxLag;
    private final int tile;
    private final int chunk;

    /** Collective. */
    Tiling(Lattice lattice, int threads, Tuning tuning) {
        partition = lattice.partition();
        own = partition.own();
        slowAxis = Partition.slowAxis(lattice.grid());
        cuts = balancedCuts(lattice, threads);
        int thinnest = IntStream.range(0, threads)
                .map(slab -> cuts[slab + 1] - cuts[slab])
                .min()
                .orElseThrow();
        long rowsInCache = tuning.cacheBytes() / Math.max(1, lattice.rowBytes());
        int width = Math.max(1, own.size(3 - slowAxis));
        // A front holds a tile's rows for each lag. Rows at a tile's leaning edge are fetched twice, so it should be
        // wide.
        long fitting = Math.max((long) Math.sqrt(rowsInCache / 2.0), rowsInCache / width - 2);
        long allowed = Math.min(Math.min(tuning.maxLag(), partition.maxLag()), Math.max(fitting, LEAST_LAG));
        maxLag = (int) lattice.ranks().min(threads == 1 ? allowed : Math.min(allowed, thinnest / 2));
        tile = Math.clamp(Math.max(rowsInCache / (maxLag + 2), maxLag), 1, width);
        chunk = Math.clamp(
                tuning.cellsPerChunk() / ((long) tile * lattice.grid().nx()), 1, Math.max(1, own.size(slowAxis)));
    }

    /** Cuts the slow axis so that the slabs have about equally many cells to compute. */
    private int[] balancedCuts(Lattice lattice, int threads) {
        int first = own.from(slowAxis);
        int size = own.size(slowAxis);
        long[] cellsBelow = new long[size + 1];
        own.forEachRow((y, z) -> {
            int[] spans = lattice.regions().spans(y, z);
            for (int i = 0; i < spans.length; i += 2) {
                cellsBelow[1 + (slowAxis == 1 ? y : z) - first] += spans[i + 1] - spans[i];
            }
        });
        Arrays.parallelPrefix(cellsBelow, Long::sum);
        int[] result = new int[threads + 1];
        for (int slab = 1; slab < threads; slab++) {
            result[slab] = result[slab - 1];
            while (cellsBelow[result[slab]] * threads < cellsBelow[size] * slab) {
                result[slab]++;
            }
        }
        result[threads] = size;
        return Arrays.stream(result).map(cut -> first + cut).toArray();
    }

    int maxLag() {
        return maxLag;
    }

    /**
     * Runs passes whose lags do not decrease and do not exceed {@link #maxLag}.
     *
     * @param borders on their way, to a depth
     */
    void run(Team team, Pass.Bound[] passes, int[] lags, Ranks.Transfer borders, int depth) {
        if (own.rows() == 0) {
            borders.await();
            return;
        }
        int lastLag = lags[lags.length - 1];
        int otherAxis = 3 - slowAxis;
        int[] uncut = {own.from(otherAxis), own.to(otherAxis)};
        int clearance = depth + partition.halo();
        boolean overlaps = hasRoom(slowAxis, cuts, clearance, lastLag) && hasRoom(otherAxis, uncut, clearance, lastLag);
        Plan slow = plan(slowAxis, cuts, overlaps ? clearance : 0, lastLag);
        Plan other = plan(otherAxis, uncut, overlaps ? clearance : 0, lastLag);
        Wavefront front = new Wavefront(partition, tile, chunk, passes, lags);
        if (overlaps) {
            share(team, front, slow.inner(), other.inner(), borders::poll);
            borders.await();
        } else {
            borders.await();
            share(team, front, slow.inner(), other.inner(), () -> {});
        }
        share(team, front, slow.outer(), other.inner(), () -> {});
        share(team, front, slow.inner(), other.outer(), () -> {});
        share(team, front, slow.outer(), other.outer(), () -> {});
    }

    /** Whether the outermost slabs are still trapezoids when they keep clear of the other ranks. */
    private boolean hasRoom(int axis, int[] bounds, int clearance, int lastLag) {
        int slabs = bounds.length - 1;
        int thinner = Math.min(bounds[1] - bounds[0], bounds[slabs] - bounds[slabs - 1]);
        return !partition.isSplit(axis) || thinner >= (slabs == 1 ? 2 : 1) * clearance + 2 * lastLag;
    }

    /** @param clearance the rows next to other ranks that wait for the borders; 0 if those have arrived */
    private Plan plan(int axis, int[] bounds, int clearance, int lastLag) {
        int last = bounds.length - 1;
        if (!partition.isSplit(axis) && last == 1) {
            int lean = axis != slowAxis && tile == bounds[1] ? 0 : 1;
            return new Plan(List.of(new Span(0, lean, bounds[1], lean)), List.of());
        }
        int[] ends = bounds.clone();
        List<Span> outer = new ArrayList<>();
        for (int i = 1; i <= (partition.isSplit(axis) ? last - 1 : last) && lastLag > 0; i++) {
            outer.add(Span.wedge(bounds[i]));
        }
        if (partition.isSplit(axis)) {
            int beyond = lastLag + partition.halo();
            ends[0] += clearance > 0 ? clearance : -beyond;
            ends[last] -= clearance > 0 ? clearance : -beyond;
            if (clearance > 0) {
                outer.addFirst(new Span(bounds[0] - beyond, 1, ends[0], 1));
                outer.add(new Span(ends[last], -1, bounds[last] + beyond, -1));
            }
        }
        return new Plan(
                IntStream.range(0, last)
                        .mapToObj(i -> Span.trapezoid(ends[i], ends[i + 1]))
                        .toList(),
                outer);
    }

    /** @param poll called now and then on the caller's thread */
    private static void share(Team team, Wavefront front, List<Span> slow, List<Span> other, Runnable poll) {
        if (!slow.isEmpty() && !other.isEmpty()) {
            team.run(worker -> {
                for (int i = worker; i < slow.size(); i += team.size()) {
                    for (Span across : other) {
                        front.run(worker, slow.get(i), across, worker == 0 ? poll : () -> {});
                    }
                }
            });
        }
    }
}
