package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.Vec;

class ImplicitTest {
    private record Variable() implements Symbol {}

    private static double value(Expr constant) {
        return Graphs.evaluate(constant, _ -> Double.NaN);
    }

    @Test
    void aLinearSystemIsSolvedExactlyAndAQuadraticOneToRounding() {
        Vec turned = Implicit.fixedPoint(3, x -> Vec.of(1, 2, 3).minus(x.cross(Vec.of(5, -4, 9))));
        Vec left = turned.plus(turned.cross(Vec.of(5, -4, 9)));
        assertThat(left.components(3).stream().mapToDouble(ImplicitTest::value).toArray())
                .containsExactly(new double[] {1, 2, 3}, within(1e-14));
        assertThat(value(Implicit.fixedPoint(x -> Expr.of(6).minus(x.times(x.abs())))))
                .isCloseTo(2, within(1e-10));
    }

    /** A lookup needs a table, and the kernel's InterpolantTest has its derivative. */
    @ParameterizedTest
    @EnumSource(value = Op.class, names = "LOOKUP", mode = EnumSource.Mode.EXCLUDE)
    void everyDerivativeIsTheLimitOfADifference(Op op) {
        Expr x = Expr.of(new Variable());
        Expr y = Expr.apply(
                op,
                List.of(x.times(1.3), x.squared().plus(0.2), x.sin())
                        .subList(0, op.arity())
                        .toArray(Expr[]::new));
        double slope = (Graphs.evaluate(y, _ -> 0.6 + 1e-6) - Graphs.evaluate(y, _ -> 0.6 - 1e-6)) / 2e-6;
        assertThat(Graphs.evaluate(Graphs.derivative(y, new Variable()), _ -> 0.6))
                .isCloseTo(slope, within(1e-9));
    }
}
