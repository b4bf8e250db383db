package org.lbw.engine.internal.exec;

import java.util.ArrayList;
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

    /** For each value, the number of the rest whose sum counts the cells that have its level. */
    private final int[] counts;

    private final Uniforms uniforms;

    /** @param summed whether the values are added up, and not sampled or compared */
    Levels(Lattice lattice, List<Expr> values, boolean summed) {
        counts = new int[values.size()];
        List<Expr> wheres = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Expr where = Expr.ONE;
            Expr value = values.get(i);
            Expr elsewhere = Expr.ZERO;
            if (value instanceof Operation choice
                    && choice.op() == Op.SELECT
                    && isNeutral(choice.operands().getLast(), summed)) {
                where = choice.operands().getFirst();
                value = choice.operands().get(1);
                elsewhere = choice.operands().getLast();
            }
            Addends parts = lattice.precision() == Precision.FLOAT ? Addends.of(value) : new Addends(value, Expr.ZERO);
            boolean isWhole = parts.uniform().is(0) || parts.varying().is(0);
            rests.add(isWhole ? values.get(i) : where.choose(parts.varying(), elsewhere));
            levels.add(isWhole ? Expr.ZERO : parts.uniform());
            if (summed && !isWhole && !wheres.contains(where)) {
                wheres.add(where);
            }
            counts[i] = summed && !isWhole ? values.size() + wheres.indexOf(where) : -1;
        }
        wheres.forEach(where -> rests.add(where.choose(Expr.ONE, Expr.ZERO)));
        uniforms = new Uniforms(lattice, levels);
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
