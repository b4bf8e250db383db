package org.lbw.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Precision;

/** The elementary functions against {@link StrictMath}, through which {@link Graphs#evaluate} computes them. */
class FunctionsTest {
    private static final int SAMPLES = 10_000;
    private static final double ULPS = 3;

    @Property
    void expOverItsWholeRange(@ForAll Precision precision) {
        double limit = precision == Precision.FLOAT ? 115 : 770;
        assertClose(Op.EXP, precision, random -> List.of(random.nextDouble(-limit, limit)));
        assertClose(Op.EXP, precision, random -> List.of(random.nextGaussian()));
    }

    @Property
    void logOverItsWholeRangeAndNearOne(@ForAll Precision precision) {
        assertClose(Op.LOG, precision, random -> List.of(Math.abs(any(random, precision))));
        assertClose(Op.LOG, precision, random -> List.of(1 + scaled(random, -25, 1)));
    }

    @Property
    void sinAndCosAtLargeAnglesAndNearTheirZeros(@ForAll Precision precision) {
        int largest = precision == Precision.FLOAT ? 22 : 48;
        for (Op op : List.of(Op.SIN, Op.COS)) {
            assertClose(op, precision, random -> List.of(scaled(random, -20, largest)));
            assertClose(op, precision, random -> List.of(random.nextInt(100_000) * Math.PI / 2));
        }
    }

    @Property
    void tanhFromTinyToSaturated(@ForAll Precision precision) {
        assertClose(Op.TANH, precision, random -> List.of(scaled(random, -6, 6)));
        assertClose(Op.TANH, precision, random -> List.of(any(random, precision)));
    }

    @Property
    void powerUpToOverflowAndOfNegativeBases(@ForAll Precision precision) {
        double limit = precision == Precision.FLOAT ? 100 : 740;
        assertClose(Op.POWER, precision, random -> {
            double base = random.nextBoolean() ? random.nextDouble(0.5, 2) : Math.abs(any(random, precision));
            return List.of(base, random.nextDouble(-limit, limit) / Math.log(base));
        });
        assertClose(Op.POWER, precision, random -> List.of(scaled(random, -3, 3), random.nextInt(-40, 40) / 2.0));
    }

    @Property
    void atan2InAllQuadrants(@ForAll Precision precision) {
        assertClose(Op.ATAN2, precision, random -> List.of(random.nextGaussian(), random.nextGaussian()));
        assertClose(Op.ATAN2, precision, random -> List.of(any(random, precision), any(random, precision)));
    }

    @Property
    void floorIsExact(@ForAll Precision precision) {
        Random random = new Random(1);
        assertWithin(
                0,
                Op.FLOOR,
                precision,
                Stream.generate(() -> List.of(scaled(random, -3, 56)))
                        .limit(SAMPLES)
                        .toList());
    }

    @Property
    void specialValuesAreThoseOfJava(@ForAll Precision precision) {
        List<Double> values = Arrays.stream(
                        new double[] {0, 0.5, 1, 2, 3, 1 - 0x1p-24, 1e-42, 1001, Double.POSITIVE_INFINITY, Double.NaN})
                .boxed()
                .flatMap(value -> Stream.of(value, -value))
                .toList();
        List<List<Double>> pairs = values.stream()
                .flatMap(a -> values.stream().map(b -> List.of(a, b)))
                .toList();
        for (Op op : List.of(Op.FLOOR, Op.EXP, Op.LOG, Op.SIN, Op.COS, Op.TANH, Op.POWER, Op.ATAN2)) {
            assertWithin(ULPS, op, precision, pairs);
        }
    }

    @Property
    void anglesWithoutAPhaseStayOnTheCircle(@ForAll Precision precision) {
        List<List<Double>> huge = List.of(List.of(1e20), List.of(-3e38));
        assertThat(computed(Op.SIN, precision, huge).get(2, 0)).isZero();
        assertThat(computed(Op.COS, precision, huge).row(2)).containsOnly(1);
    }

    private static double scaled(Random random, int lowest, int highest) {
        return Math.scalb(random.nextDouble(1, 2), random.nextInt(lowest, highest)) * (random.nextBoolean() ? 1 : -1);
    }

    private static double any(Random random, Precision precision) {
        return precision == Precision.FLOAT ? scaled(random, -149, 128) : scaled(random, -1074, 1024);
    }

    private static void assertClose(Op op, Precision precision, Function<Random, List<Double>> arguments) {
        Random random = new Random(op.ordinal());
        assertWithin(
                ULPS,
                op,
                precision,
                Stream.generate(() -> arguments.apply(random)).limit(SAMPLES).toList());
    }

    private static void assertWithin(double ulps, Op op, Precision precision, List<List<Double>> arguments) {
        Bench bench = computed(op, precision, arguments);
        Expr function = function(op);
        for (int k = 0; k < arguments.size(); k++) {
            double[] at = {bench.get(0, k), bench.get(1, k)};
            double exact = Graphs.evaluate(function, symbol -> at[((RandomGraph.Variable) symbol).number()]);
            double rounded = precision == Precision.FLOAT ? (float) exact : exact;
            double ulp = precision == Precision.FLOAT ? Math.ulp((float) exact) : Math.ulp(exact);
            double actual = bench.get(2, k);
            boolean close = Double.isFinite(rounded) && exact != 0 && Math.abs(actual - exact) <= ulps * ulp;
            assertThat(close || Double.compare(actual, rounded) == 0)
                    .withFailMessage(() -> op + Arrays.toString(at) + " is " + actual + ", not " + exact)
                    .isTrue();
        }
    }

    private static Expr function(Op op) {
        return op.arity() == 1
                ? Expr.apply(op, RandomGraph.variable(0))
                : Expr.apply(op, RandomGraph.variable(0), RandomGraph.variable(1));
    }

    private static Bench computed(Op op, Precision precision, List<List<Double>> arguments) {
        Bench bench = new Bench(precision, 3, arguments.size());
        for (int k = 0; k < arguments.size(); k++) {
            bench.set(0, k, arguments.get(k).getFirst());
            bench.set(1, k, arguments.get(k).getLast());
        }
        KernelSpec spec = RandomGraph.spec(
                precision,
                List.of(new Source.Stream(0), new Source.Stream(1)),
                List.of(new Store(new Source.Stream(2), function(op))));
        return bench.run(Kernels.compile(spec, KernelKind.SCALAR), 0, arguments.size(), 0, 0);
    }
}
