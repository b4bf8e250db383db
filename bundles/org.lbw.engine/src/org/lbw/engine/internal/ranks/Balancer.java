package org.lbw.engine.internal.ranks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lbw.engine.Grid;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.run.Solids;

/** Cuts a lattice into slabs along its slow axis, and each slab into pencils if that makes for less surface. */
final class Balancer {
    /** Pencils exchange more and smaller messages than slabs, so their surface counts this much more. */
    private static final double PENCIL_COST = 2;

    private final Grid grid;
    private final Ranks ranks;
    private final int thinnest;
    private final int slow;
    private final int other;
    private int slabs = 1;
    private int pencils = 1;

    /** @param thinnest the fewest rows that a part may have along an axis that is cut */
    Balancer(Grid grid, Ranks ranks, int thinnest) {
        this.grid = grid;
        this.ranks = ranks;
        this.thinnest = thinnest;
        slow = Partition.slowAxis(grid);
        other = 3 - slow;
        for (int across = 1; across <= Math.min(ranks.size(), mostCuts(other)); across++) {
            int along = Math.min(ranks.size() / across, mostCuts(slow));
            int gained = along * across - slabs * pencils;
            if (gained > 0 || (gained == 0 && surface(along, across) < surface(slabs, pencils))) {
                slabs = along;
                pencils = across;
            }
        }
    }

    private int mostCuts(int axis) {
        return Math.max(1, grid.size(axis) / thinnest);
    }

    private double surface(int along, int across) {
        return (along - 1.0) / grid.size(slow) + PENCIL_COST * (across - 1.0) / grid.size(other);
    }

    /** Collective. */
    List<Part> parts(Function<Part, Solids> survey) {
        int[] evenly = cuts(new long[grid.size(other)], pencils);
        Part surveyed =
                parts(cuts(new long[grid.size(slow)], slabs), _ -> evenly).get(ranks.rank());
        int[][] open = openCells(surveyed, survey.apply(surveyed));

        long[] layers = new long[grid.size(slow)];
        surveyed.forEachRow((y, z) -> layers[slow == 1 ? y : z] += open[z - surveyed.fromZ()][y - surveyed.fromY()]);
        ranks.sum(layers);
        int[] slabCuts = cuts(layers, slabs);

        int width = grid.size(other);
        long[] strips = new long[slabs * width];
        surveyed.forEachRow((y, z) -> {
            int found = Arrays.binarySearch(slabCuts, slow == 1 ? y : z);
            int slab = found >= 0 ? found : -found - 2;
            strips[slab * width + (slow == 1 ? z : y)] += open[z - surveyed.fromZ()][y - surveyed.fromY()];
        });
        ranks.sum(strips);
        return parts(slabCuts, slab -> cuts(Arrays.copyOfRange(strips, slab * width, (slab + 1) * width), pencils));
    }

    private int[][] openCells(Part part, Solids solids) {
        int[][] open = new int[part.size(2)][part.size(1)];
        short[] regions = new short[grid.nx()];
        part.forEachRow((y, z) -> {
            Arrays.fill(regions, (short) Regions.OPEN);
            solids.mark(y, z, regions);
            for (short region : regions) {
                open[z - part.fromZ()][y - part.fromY()] += region == Regions.OPEN ? 1 : 0;
            }
        });
        return open;
    }

    private List<Part> parts(int[] slabCuts, IntFunction<int[]> pencilCuts) {
        List<Part> parts = new ArrayList<>();
        for (int slab = 0; slab < slabs; slab++) {
            int[] across = pencilCuts.apply(slab);
            for (int pencil = 0; pencil < pencils; pencil++) {
                parts.add(Part.EMPTY
                        .with(slow, slabCuts[slab], slabCuts[slab + 1])
                        .with(other, across[pencil], across[pencil + 1]));
            }
        }
        parts.addAll(Collections.nCopies(ranks.size() - parts.size(), Part.EMPTY));
        return List.copyOf(parts);
    }

    /** The bounds of so many ranges of about equal weight. Every index weighs at least 1. */
    private int[] cuts(long[] weights, int count) {
        long[] below = new long[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            below[i + 1] = below[i] + weights[i] + 1;
        }
        int[] cuts = new int[count + 1];
        cuts[count] = weights.length;
        for (int range = 1; range < count; range++) {
            double wanted = 2.0 * below[weights.length] * range / count;
            int cut = cuts[range - 1] + thinnest;
            while (cut < weights.length - (count - range) * thinnest && below[cut] + below[cut + 1] < wanted) {
                cut++;
            }
            cuts[range] = cut;
        }
        return cuts;
    }
}
