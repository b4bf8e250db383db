package org.lbw.render.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Some solid samples that are drawn as one.
 *
 * @param low the least index of any along each axis
 * @param high the greatest
 */
record Lump(Block block, BitSet cells, int[] low, int[] high) {
    /** More lumps than these are drawn together. */
    private static final int MOST = 6;

    static Lump of(Block block, BitSet cells) {
        int[] low = block.sizes().clone();
        int[] high = new int[3];
        cells.stream().forEach(cell -> {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], block.along(axis, cell));
                high[axis] = Math.max(high[axis], block.along(axis, cell));
            }
        });
        return new Lump(block, cells, low, high);
    }

    /** The largest connected parts of the solid samples, the largest first, and then all the others as one. */
    static List<Lump> split(Block block, BitSet solid) {
        BitSet left = (BitSet) solid.clone();
        List<int[]> parts = new ArrayList<>();
        for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
            parts.add(flood(block, left, seed));
        }
        parts.sort(Comparator.comparingInt(part -> -part.length));
        List<BitSet> lumps = new ArrayList<>();
        for (int[] part : parts) {
            if (lumps.size() < MOST) {
                lumps.add(new BitSet());
            }
            Arrays.stream(part).forEach(lumps.getLast()::set);
        }
        return lumps.stream().map(cells -> of(block, cells)).toList();
    }

    /** Takes all that touch a seed, be it by a corner, out of those that are left. */
    private static int[] flood(Block block, BitSet left, int seed) {
        int[] sizes = block.sizes();
        int[] found = {seed};
        int count = 1;
        left.clear(seed);
        for (int next = 0; next < count; next++) {
            int x = block.along(0, found[next]);
            int y = block.along(1, found[next]);
            int z = block.along(2, found[next]);
            for (int k = Math.max(z - 1, 0); k < Math.min(z + 2, sizes[2]); k++) {
                for (int j = Math.max(y - 1, 0); j < Math.min(y + 2, sizes[1]); j++) {
                    for (int i = Math.max(x - 1, 0); i < Math.min(x + 2, sizes[0]); i++) {
                        int cell = i + sizes[0] * (j + sizes[1] * k);
                        if (left.get(cell)) {
                            left.clear(cell);
                            found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
                            found[count++] = cell;
                        }
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    boolean touches(int axis, boolean upper) {
        return upper ? high[axis] == block.sizes()[axis] - 1 : low[axis] == 0;
    }

    /** The lower or upper end of its bounds, in cells. */
    double end(int axis, boolean upper) {
        return block.place(axis, upper ? high[axis] + 0.5 : low[axis] - 0.5);
    }
}
