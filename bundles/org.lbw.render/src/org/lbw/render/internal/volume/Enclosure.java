package org.lbw.render.internal.volume;

import java.util.BitSet;
import java.util.stream.IntStream;

/** How a solid stands to the flow, which decides how it can be drawn without hiding that. */
enum Enclosure {
    /** The flow goes round it. */
    PART,
    /** It bounds the flow, as a floor does, or a block with a pipe through it. */
    WALL,
    /** It holds some of the flow and is open outside too, as a pipe with a thin wall is. */
    SHELL,
    /** The flow goes through it by many ways, as in a rock. */
    POROUS;

    /** A line through a pipe or past a part meets at most two surfaces. */
    private static final double POROUS_CROSSINGS = 2.2;

    /** Whether lines along the axes meet many surfaces, on average. */
    static boolean isPorous(Block block, BitSet solid) {
        double crossings = 0;
        for (int axis = 0; axis < 3; axis++) {
            int stride = block.stride(axis);
            long count = 0;
            for (int line = 0; line < block.lines(axis); line++) {
                for (int i = 1, cell = block.start(axis, line); i < block.sizes()[axis]; i++, cell += stride) {
                    count += solid.get(cell) == solid.get(cell + stride) ? 0 : 1;
                }
            }
            crossings += (double) count / block.lines(axis);
        }
        return crossings / 3 > POROUS_CROSSINGS;
    }

    /** Of a lump that is not porous. */
    static Enclosure of(Lump lump, BitSet solid) {
        Block block = lump.block();
        byte[] between = new byte[block.count()];
        double shadow = 0;
        double onFaces = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] shares = scan(lump, axis, between);
            shadow = Math.max(shadow, shares[0]);
            onFaces += shares[1] / 3;
        }
        long enclosed = IntStream.range(0, between.length)
                .filter(cell -> between[cell] >= 2 && !solid.get(cell))
                .count();
        boolean isConduit = onFaces > 0 && enclosed > 0.25 * lump.cells().cardinality();
        if (isConduit || enclosed > 0.25 * (block.count() - solid.cardinality())) {
            return onFaces > 0.5 ? WALL : SHELL;
        }
        return shadow > 0.6 && onFaces > 0.1 ? WALL : PART;
    }

    /**
     * Counts up the samples that have the lump on both sides along an axis. Returns the share of the lines that meet
     * it, and the share of their ends that lie in it.
     */
    private static double[] scan(Lump lump, int axis, byte[] between) {
        Block block = lump.block();
        int stride = block.stride(axis);
        double[] shares = new double[2];
        for (int line = 0; line < block.lines(axis); line++) {
            int start = block.start(axis, line);
            int first = lump.low()[axis];
            int last = lump.high()[axis];
            while (first <= last && !lump.cells().get(start + first * stride)) {
                first++;
            }
            if (first > last) {
                continue;
            }
            while (!lump.cells().get(start + last * stride)) {
                last--;
            }
            shares[0] += 1.0 / block.lines(axis);
            shares[1] += ((first == 0 ? 0.5 : 0) + (last == block.sizes()[axis] - 1 ? 0.5 : 0)) / block.lines(axis);
            for (int i = first; i < last; i++) {
                between[start + i * stride]++;
            }
        }
        return shares;
    }
}
