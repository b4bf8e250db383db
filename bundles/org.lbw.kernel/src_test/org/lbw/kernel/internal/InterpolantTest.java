package org.lbw.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Interpolant;

class InterpolantTest {
    private static final double[] KNOTS = {-1, 0, 0.3, 1, 2.5};

    private static Interpolant of(Interpolant.Kind kind, DoubleBinaryOperator function) {
        return Interpolant.of(
                "f",
                kind,
                List.of(KNOTS, KNOTS),
                Arrays.stream(KNOTS)
                        .flatMap(x -> Arrays.stream(KNOTS).map(y -> function.applyAsDouble(x, y)))
                        .toArray());
    }

    @Test
    void eachKindIsExactForItsDegreeOnAnUnevenGridAndSoIsItsDerivative() {
        Interpolant linear = of(Interpolant.Kind.LINEAR, (x, y) -> 1 + 2 * x - x * y);
        Interpolant cubic = of(Interpolant.Kind.CUBIC, (x, y) -> x * x * (3 - y * y));
        Expr slope = Graphs.derivative(
                cubic.at(List.of(RandomGraph.variable(0).times(0.5), Expr.of(2))), new RandomGraph.Variable(0));
        for (double x = -1; x <= 2.5; x += 0.125) {
            double y = 1.5 - x;
            double twice = 2 * x;
            assertThat(linear.at(x, y, 0)).isCloseTo(1 + 2 * x - x * y, within(1e-13));
            assertThat(cubic.at(x, y, 0)).isCloseTo(x * x * (3 - y * y), within(1e-13));
            assertThat(Graphs.evaluate(slope, _ -> twice)).isCloseTo(-x, within(1e-13));
        }
    }

    @Test
    void theCubicHasNoKink() {
        Interpolant slope = of(Interpolant.Kind.CUBIC, (x, _) -> Math.exp(x)).slope(0);
        for (double knot : List.of(0.0, 0.3, 1.0)) {
            assertThat(slope.at(knot - 1e-9, 0, 0)).isCloseTo(slope.at(knot + 1e-9, 0, 0), within(1e-7));
        }
    }

    @Test
    void stepsAndEdgesHoldTheirValues() {
        Interpolant step = of(Interpolant.Kind.STEP, (x, _) -> x);
        assertThat(DoubleStream.of(Double.NEGATIVE_INFINITY, -0.0, 0.29, Math.nextDown(0.3), 2.5, 9)
                        .map(x -> step.at(x, 0, 0)))
                .containsExactly(-1.0, 0.0, 0.0, 0.3, 2.5, 2.5);
        Interpolant linear = of(Interpolant.Kind.LINEAR, Double::sum);
        assertThat(linear.at(7, -7, 0)).isEqualTo(1.5);
        assertThat(linear.slope(0).at(7, 0, 0)).isZero();
        assertThat(linear.at(0, Double.NaN, 0)).isNaN();
    }
}
