package org.lbw.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;

class SimplifierTest {
    private static final Expr X = RandomGraph.variable(0);
    private static final Expr Y = RandomGraph.variable(1);
    private static final Expr Z = RandomGraph.variable(2);

    /** Nodes are compared in order up to the first at which rounding or the sign of a zero could decide the result. */
    @Property(tries = 400, seed = "1")
    void keepsTheValue(@ForAll long seed) {
        Random random = new Random(seed);
        double[] at = random.doubles(4, -2, 2).toArray();
        ToDoubleFunction<Symbol> values = symbol -> at[((RandomGraph.Variable) symbol).number()];
        for (Expr node : RandomGraph.nodes(random, at.length, 25, List.of(Op.values()))) {
            double expected = Graphs.evaluate(node, values);
            if (!(Math.abs(expected) < 1e3) || isDelicate(node, values)) {
                break;
            }
            assertThat(Graphs.evaluate(Simplifier.simplify(List.of(node)).getFirst(), values))
                    .isCloseTo(expected, within(1e-8));
        }
    }

    private static boolean isDelicate(Expr node, ToDoubleFunction<Symbol> values) {
        if (!(node instanceof Operation operation)) {
            return false;
        }
        double a = Graphs.evaluate(operation.operands().getFirst(), values);
        double b = Graphs.evaluate(operation.operands().getLast(), values);
        double distance = switch (operation.op()) {
            case FLOOR -> a - Math.rint(a);
            case LESS, LESS_OR_EQUAL, EQUAL -> a - b;
            case SELECT, ATAN2, SQRT, POWER, LOG -> a;
            default -> 1;
        };
        return Math.abs(distance) < 1e-6;
    }

    @Property(tries = 30, seed = "2")
    void dependsOnlyOnTheStructure(@ForAll long seed, @ForAll Precision precision) {
        assertThat(Lowering.lower(RandomGraph.spec(seed, precision, 100, true)))
                .isEqualTo(Lowering.lower(RandomGraph.spec(seed, precision, 100, true)));
    }

    @Example
    void sharesEqualSubexpressionsInEitherOrder() {
        List<Expr> roots = Simplifier.simplify(
                List.of(X.plus(Y).times(Z).exp(), Z.times(Y.plus(X)).exp()));
        assertThat(roots.getFirst()).isSameAs(roots.getLast());
    }

    @Example
    void absorbsNegations() {
        assertThat(simplified(X.negated().plus(Y))).isEqualTo("subtract(y, x)");
        assertThat(simplified(X.minus(Y).negated())).isEqualTo("subtract(y, x)");
        assertThat(simplified(X.negated().times(Y.negated()))).isEqualTo("multiply(x, y)");
        assertThat(simplified(X.negated().times(3))).isEqualTo("multiply(x, -3.0)");
    }

    @Example
    void mergesConstantFactors() {
        assertThat(simplified(X.times(3).times(5).over(-10))).isEqualTo("multiply(x, -1.5)");
        assertThat(simplified(X.times(4).over(4))).isEqualTo("x");
    }

    @Example
    void keepsDivisionsThatDecideAJump() {
        Expr stripe = Simplifier.simplify(List.of(X.over(49).floor())).getFirst();
        assertThat(Graphs.evaluate(stripe, _ -> 49)).isEqualTo(1);
    }

    @Example
    void expandsSmallPowers() {
        assertThat(simplified(X.pow(Expr.of(2)))).isEqualTo("multiply(x, x)");
        assertThat(simplified(X.pow(Expr.of(-1.5)))).isEqualTo("divide(1.0, multiply(x, sqrt(x)))");
        assertThat(simplified(X.pow(Expr.of(0.3)))).isEqualTo("power(x, 0.3)");
    }

    @Example
    void fusesOnlyProductsWithOneUse() {
        assertThat(simplified(Z.minus(X.times(3)))).isEqualTo("fma(x, -3.0, z)");
        assertThat(simplified(X.times(Y).minus(Y.times(X)))).doesNotContain("fma");
    }

    @Example
    void neverRegroupsASum() {
        Expr sum =
                Simplifier.simplify(List.of(X.plus(1e20).minus(1e20).plus(Y))).getFirst();
        assertThat(Graphs.evaluate(sum, _ -> 1)).isEqualTo(1);
    }

    @Example
    void takesVeryDeepGraphs() {
        Expr sum = X;
        for (int i = 0; i < 20_000; i++) {
            sum = sum.plus(Y);
        }
        assertThat(Graphs.evaluate(Simplifier.simplify(List.of(sum)).getFirst(), _ -> 1))
                .isEqualTo(20_001);
    }

    @Example
    void uniformsAreEvaluatedWithoutAllocating() {
        UniformProgram program = new UniformProgram(
                List.of(X.times(Y).sin(), Y, Expr.of(4)),
                List.of(new RandomGraph.Variable(1), new RandomGraph.Variable(0)));
        double[] inputs = {1000, 0.3};
        double[] results = new double[3];
        assertThat(Allocations.cease(() -> program.evaluate(inputs, results), Duration.ofMinutes(1)))
                .isTrue();
        assertThat(results).containsExactly(new double[] {Math.sin(300), 1000, 4}, within(1e-15));
    }

    private static String simplified(Expr root) {
        return text(Simplifier.simplify(List.of(root)).getFirst());
    }

    private static String text(Expr node) {
        return switch (node) {
            case Expr.Constant(double value) -> Double.toString(value);
            case Expr.Input input -> input.equals(X) ? "x" : input.equals(Y) ? "y" : "z";
            case Operation operation ->
                operation.operands().stream()
                        .map(SimplifierTest::text)
                        .collect(Collectors.joining(", ", operation.op().name().toLowerCase(Locale.ROOT) + "(", ")"));
        };
    }
}
