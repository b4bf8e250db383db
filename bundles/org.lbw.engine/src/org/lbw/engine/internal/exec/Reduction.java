package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.kernel.Precision;

/** A way to combine the open cells: each row by itself, then the rows in order. So threads make no difference. */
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
        double result = identity;
        for (int x = from; x < to; x++) {
            if (regions[x] == Regions.OPEN) {
                double value = Memory.get(precision, address, x);
                result = this == SUM ? result + value : this == MIN ? Math.min(result, value) : Math.max(result, value);
            }
        }
        return result;
    }

    double ofRows(double[] rows) {
        DoubleStream values = Arrays.stream(rows);
        return this == SUM ? values.sum() : values.reduce(identity, this == MIN ? Math::min : Math::max);
    }
}
