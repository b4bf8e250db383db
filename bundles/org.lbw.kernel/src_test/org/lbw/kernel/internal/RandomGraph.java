package org.lbw.kernel.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Op;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;

/** Random kernels for a {@link Bench} of {@link #ROWS} rows, which update their rows in place. */
final class RandomGraph {
    static final int ROWS = 12;

    private static final int STREAMS = 8;
    private static final List<Op> COMMON = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY);
    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        2,
        0.5,
        -3,
        1e-40,
        1e-310,
        1e30,
        -1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    record Variable(int number) implements Symbol {}

    private RandomGraph() {}

    static Expr variable(int number) {
        return Expr.of(new Variable(number));
    }

    static double special(Random random) {
        return SPECIAL[random.nextInt(SPECIAL.length)];
    }

    /** Variable n reads source n. */
    static KernelSpec spec(Precision precision, List<? extends Source> sources, List<Store> stores) {
        Map<Symbol, Source> map = new HashMap<>();
        sources.forEach(source -> map.put(new Variable(map.size()), source));
        return new KernelSpec(precision, stores, map);
    }

    static KernelSpec spec(long seed, Precision precision, int size, boolean gathered) {
        List<Source> sources =
                new ArrayList<>(List.of(new Source.Position(), new Source.Uniform(0), new Source.Uniform(3)));
        sources.addAll(List.of(new Source.Random(ROWS + 2), new Source.Random(ROWS + 3)));
        List<Target> targets = new ArrayList<>();
        for (int row = 0; row < (gathered ? ROWS : STREAMS); row++) {
            Source source = row < STREAMS ? new Source.Stream(row) : new Source.Gathered(row, ROWS + row % 2);
            sources.add(source);
            targets.add((Target) source);
        }
        if (gathered) {
            sources.add(new Source.GatheredRandom(ROWS + 2, ROWS));
        }
        Random random = new Random(seed);
        List<Expr> nodes = nodes(random, sources.size(), size, List.of(Op.values()));
        List<Store> stores = targets.stream()
                .map(target -> new Store(target, recent(random, nodes)))
                .toList();
        return spec(precision, sources, stores);
    }

    /** The variables, then so many operations on them. Half are plain arithmetic, so that few results are NaN. */
    static List<Expr> nodes(Random random, int variables, int size, List<Op> ops) {
        List<Expr> nodes = new ArrayList<>();
        for (int i = 0; i < variables; i++) {
            nodes.add(variable(i));
        }
        for (int i = 0; i < size; i++) {
            List<Op> choices = random.nextBoolean() ? COMMON : ops;
            Op op = choices.get(random.nextInt(choices.size()));
            Expr[] operands = new Expr[op.arity()];
            for (int place = 0; place < operands.length; place++) {
                operands[place] = random.nextInt(5) == 0 ? Expr.of(random.nextInt(-7, 8) / 2.0) : recent(random, nodes);
            }
            if ((op == Op.LOG || op == Op.SQRT || op == Op.POWER) && random.nextInt(8) > 0) {
                operands[0] = operands[0].abs();
            }
            nodes.add(op == Op.LOOKUP ? table(random, List.of(operands)) : Expr.apply(op, operands));
        }
        return nodes;
    }

    private static Expr table(Random random, List<Expr> operands) {
        int axes = 1 + random.nextInt(Interpolant.MAX_AXES);
        return Interpolant.of(
                        "table",
                        Interpolant.Kind.values()[random.nextInt(3)],
                        Collections.nCopies(axes, new double[] {-2.3, -0.7, 0.1, 1.9}),
                        random.doubles(1L << 2 * axes, -2, 2).toArray())
                .at(operands.subList(0, axes));
    }

    private static Expr recent(Random random, List<Expr> nodes) {
        int reach = random.nextInt(3) == 0 ? nodes.size() : Math.min(nodes.size(), 20);
        return nodes.get(nodes.size() - 1 - random.nextInt(reach));
    }
}
