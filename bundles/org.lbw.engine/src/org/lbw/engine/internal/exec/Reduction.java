package org.lbw.engine.internal.exec;

import java.util.Arrays;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.kernel.Precision;

/** A way to combine the open cells: each row by itself, then the rows exactly. So threads and ranks make no difference. */
enum Reduction {
    SUM(0),
    MIN(Double.POSITIVE_INFINITY),
    MAX(Double.NEGATIVE_INFINITY);

    private final double identity;

    Reduction(double identity) {
        this.identity = identity;
    }

    /** Combines the values at {@code address} of the cells of a row that are open, from x = {@code from} on. */
    double ofRow(Precision precision, long address, short[] regions, int from, int to) {
        if (this == SUM) {
            return sumOfRow(precision, address, regions, from, to);
        }
        double result = identity;
        for (int x = from; x < to; x++) {
            if (regions[x] == Regions.OPEN) {
                double value = Memory.get(precision, address, x);
                result = this == MIN ? Math.min(result, value) : Math.max(result, value);
            }
        }
        return result;
    }

    /** In four strands, since each addition has to wait for the one before. */
    private static double sumOfRow(Precision precision, long address, short[] regions, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int x = from;
        for (; x + 3 < to; x += 4) {
            a += term(precision, address, regions, x);
            b += term(precision, address, regions, x + 1);
            c += term(precision, address, regions, x + 2);
            d += term(precision, address, regions, x + 3);
        }
        for (; x < to; x++) {
            a += term(precision, address, regions, x);
        }
        return (a + b) + (c + d);
    }

    private static double term(Precision precision, long address, short[] regions, int x) {
        return regions[x] == Regions.OPEN ? Memory.get(precision, address, x) : 0;
    }

    /** Collective: combines the rows of all ranks. */
    double ofRows(double[] rows, Ranks ranks) {
        if (this == SUM) {
            ExactSum[] sum = ExactSum.array(1);
            Arrays.stream(rows).forEach(sum[0]::add);
            return ExactSum.drain(ranks, sum)[0];
        }
        double sign = this == MIN ? -1 : 1;
        double largest = Arrays.stream(rows).map(row -> sign * row).reduce(sign * identity, Math::max);
        return sign * Double.longBitsToDouble(ordered(ranks.max(ordered(Double.doubleToLongBits(largest)))));
    }

    /** Turns the bits of doubles into numbers in the same order, with NaN on top, and back. */
    private static long ordered(long bits) {
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
