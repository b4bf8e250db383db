package org.lbw.runs.internal.run;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.lbw.kernel.Precision;

/** Tells what rounding errors can account for, so that views and reports need not plot it. */
public final class RoundOff {
    private RoundOff() {}

    /** Whether the finite ones of some values differ by no more than a long run's rounding errors. */
    public static boolean isConstant(DoubleStream values, Precision precision) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        return all.getCount() == 0
                || all.getMax() - all.getMin() <= share(precision) * Math.max(all.getMax(), -all.getMin());
    }

    /** The part of a sum over many cells and steps that may be rounding errors. */
    static double share(Precision precision) {
        return precision == Precision.FLOAT ? 2e-6 : 1e-11;
    }
}
