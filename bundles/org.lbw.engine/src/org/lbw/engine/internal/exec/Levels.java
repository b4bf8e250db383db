package org.lbw.engine.internal.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.scheme.Addends;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Precision;

/**
 * Values to measure, less their uniform terms, which are added afterwards in double precision. In a lattice of doubles
 * nothing is taken out.
 */
final class Levels {
    private final List<Expr> rests = new ArrayList<>();
    private final List<Expr> levels = new ArrayList<>();
    private final List<Expr> wheres = new ArrayList<>();

    /** For each value, the number of the rest whose sum counts the cells that have its level. */
    private final int[] counts;

    private final Uniforms uniforms;

    /** @param summed whether the values are added up, and not sampled or compared */
    Levels(Lattice lattice, List<Expr> values, boolean summed) {
        counts = new int[values.size()];
        Arrays.fill(counts, -1);
        for (Expr value : values) {
            if (lattice.precision() == Precision.DOUBLE) {
                keep(value);
            } else if (value instanceof Operation choice
                    && choice.op() == Op.SELECT
                    && isNeutral(choice.operands().getLast(), summed)) {
                split(value, choice.operands(), summed);
            } else {
                split(value, List.of(Expr.ONE, value, Expr.ZERO), summed);
            }
        }
        wheres.forEach(where -> rests.add(where.choose(Expr.ONE, Expr.ZERO)));
        uniforms = new Uniforms(lattice, levels);
    }

    private void keep(Expr value) {
        rests.add(value);
        levels.add(Expr.ZERO);
    }

    /** @param choice the value as a condition, what it is where that holds, and what it is elsewhere */
    private void split(Expr value, List<Expr> choice, boolean summed) {
        Expr where = choice.getFirst();
        Addends parts = Addends.of(choice.get(1));
        if (parts.uniform().is(0) || parts.varying().is(0)) {
            keep(value);
            return;
        }
        if (summed) {
            if (!wheres.contains(where)) {
                wheres.add(where);
            }
            counts[rests.size()] = counts.length + wheres.indexOf(where);
        }
        rests.add(where.choose(parts.varying(), choice.getLast()));
        levels.add(parts.uniform());
    }

    /** Whether a cell with this value is left out of the measurement. */
    private static boolean isNeutral(Expr value, boolean summed) {
        return value instanceof Expr.Constant(double constant) && (summed ? constant == 0 : !Double.isFinite(constant));
    }

    /** What the lattice must measure: one for each value, and then the counts of cells. */
    List<Expr> rests() {
        return rests;
    }

    /** The values' sums or extremes, from those of the rests. */
    double[] restore(double[] measured) {
        double[] now = uniforms.evaluate(0);
        return IntStream.range(0, counts.length)
                .mapToDouble(i -> levels.get(i).is(0)
                        ? measured[i]
                        : measured[i] + now[i] * (counts[i] < 0 ? 1 : measured[counts[i]]))
                .toArray();
    }

    /** Turns samples of the rests into those of the values. */
    void restore(double[][] samples) {
        double[] now = uniforms.evaluate(0);
        for (int i = 0; i < samples.length; i++) {
            for (int k = 0; k < samples[i].length && now[i] != 0; k++) {
                samples[i][k] += now[i];
            }
        }
    }
}
