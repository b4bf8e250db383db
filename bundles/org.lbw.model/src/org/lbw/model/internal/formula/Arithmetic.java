package org.lbw.model.internal.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.kernel.Expr;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;

/** The operators of formulas, with the rules for vectors and dimensions. One instance stands for one use. */
record Arithmetic(Token token) {
    static final String STATE_UNITS =
            "Give every value in it its unit, as in 10[mm] or 0.2[m/s], the parameters too; or give none, and all are taken in SI.";

    private static final int MULTIPLIED_OUT = 8;

    Quantity apply(Quantity a, Quantity b) {
        return switch (token.text()) {
            case "+" -> alike(a, b, Expr::plus);
            case "-" -> alike(a, b, Expr::minus);
            case "*" -> times(a, b);
            case "/" -> over(a, b);
            case "^" -> power(a, b);
            case "and" -> pure(truth(a).times(truth(b)), a, b);
            case "or" -> pure(truth(a).max(truth(b)), a, b);
            default -> compare(a, b);
        };
    }

    Quantity prefix(Quantity operand) {
        return switch (token.text()) {
            case "-" -> map(operand, Expr::negated);
            case "not" -> pure(scalar(operand).equalTo(Expr.ZERO), operand);
            default -> operand;
        };
    }

    private Quantity compare(Quantity left, Quantity right) {
        Expr a = scalar(left);
        Expr b = scalar(right);
        Quantity both = common(List.of(left, right));
        Expr holds = switch (token.text()) {
            case "<" -> a.below(b);
            case "<=" -> a.atMost(b);
            case ">" -> b.below(a);
            case ">=" -> b.atMost(a);
            case "==" -> a.equalTo(b);
            default -> Expr.ONE.minus(a.equalTo(b));
        };
        return pure(holds, both);
    }

    private Expr truth(Quantity value) {
        return Expr.ONE.minus(scalar(value).equalTo(Expr.ZERO));
    }

    /** Combines two values of one dimension and size, component by component. A plain 0 fits any vector. */
    Quantity alike(Quantity a, Quantity b, BinaryOperator<Expr> operation) {
        if (!isZero(a) && !isZero(b) && a.components().size() != b.components().size()) {
            throw fault(
                    "'" + token.text() + "' joins " + shape(a) + " and " + shape(b),
                    "Give both the same number of components; name_x is one component of a vector, and mag(name) its length.");
        }
        int size = Math.max(a.components().size(), b.components().size());
        List<Expr> components = IntStream.range(0, size)
                .mapToObj(axis -> operation.apply(a.vec().get(axis), b.vec().get(axis)))
                .toList();
        return common(List.of(a, b)).withComponents(components, a.isVector() || b.isVector());
    }

    /** The first value, with the dimension that all must share and the dependencies of all. */
    Quantity common(List<Quantity> values) {
        Quantity leader = values.stream()
                .max(Comparator.comparing(Quantity::certainty)
                        .thenComparing(value -> !value.dimension().isNone()))
                .orElseThrow();
        for (Quantity value : values) {
            boolean adapts = value.certainty() == Certainty.ASSUMED
                    && (leader.certainty() != Certainty.STATED
                            || (isZero(value) && !leader.level().isCelsiusTemperature()));
            if (!adapts && !value.dimension().equals(leader.dimension())) {
                throw fault(
                        "the units do not agree: " + inWords(leader.dimension()) + " and " + inWords(value.dimension()),
                        STATE_UNITS);
            }
        }
        Quantity first = values.getFirst();
        return new Quantity(
                first.components(), first.isVector(), leader.dimension(), leader.certainty(), dependencies(values));
    }

    private Quantity times(Quantity a, Quantity b) {
        if (a.components().size() > 1 && b.components().size() > 1) {
            throw fault("* stands between two vectors", "Use dot(a, b) or cross(a, b).");
        }
        Quantity scaled =
                b.components().size() == 1 ? map(a, component -> component.times(b.expr())) : map(b, a.expr()::times);
        return product(a, b)
                .withComponents(
                        scaled.components(),
                        a.isVector() != b.isVector() || scaled.components().size() > 1);
    }

    private Quantity over(Quantity a, Quantity b) {
        Expr divisor = scalar(b);
        Quantity inverse = b.withDimension(b.dimension().pow(-1), b.certainty());
        return product(a, inverse)
                .withComponents(map(a, component -> component.over(divisor)).components(), a.isVector());
    }

    /** A value with the dimension and dependencies of a product, and the components of its first factor. */
    static Quantity product(Quantity a, Quantity b) {
        Set<Certainty> both = EnumSet.of(a.certainty(), b.certainty());
        Certainty certainty = both.contains(Certainty.STATED) ? Certainty.STATED : Collections.min(both);
        return new Quantity(
                a.components(),
                a.isVector(),
                a.dimension().times(b.dimension()),
                certainty,
                dependencies(List.of(a, b)));
    }

    Quantity power(Quantity base, Quantity exponent) {
        Expr value = scalar(base);
        if (!(number(exponent) instanceof Expr.Constant(double n))) {
            return pure(number(base).pow(exponent.expr()), base, exponent);
        }
        return base.withComponents(List.of(raise(value, n)), false)
                .withDimension(base.dimension().pow(n), base.certainty());
    }

    private static Expr raise(Expr base, double n) {
        if (n == 0.5) {
            return base.sqrt();
        }
        if (base instanceof Expr.Constant || n != Math.rint(n) || Math.abs(n) > MULTIPLIED_OUT) {
            return base.pow(Expr.of(n));
        }
        Expr product = Collections.nCopies((int) Math.abs(n), base).stream().reduce(Expr.ONE, Expr::times);
        return n < 0 ? product.inverse() : product;
    }

    /** The value of something that must be a scalar. */
    Expr scalar(Quantity value) {
        if (value.components().size() > 1) {
            throw fault(
                    "'" + token.text() + "' needs one number, not " + shape(value),
                    "Take a component (name_x) or the length (mag(name)).");
        }
        return value.expr();
    }

    /** The value of something that must be a scalar without a dimension. */
    Expr number(Quantity value) {
        if (!value.fits(Dimension.NONE)) {
            throw fault(
                    "'" + token.text() + "' needs a pure number, not " + inWords(value.dimension()),
                    "Divide by a value in " + value.dimension() + ".");
        }
        return scalar(value);
    }

    /** A pure number computed from the operands. */
    static Quantity pure(Expr value, Quantity... operands) {
        return new Quantity(List.of(value), false, Dimension.NONE, Certainty.ASSUMED, dependencies(List.of(operands)));
    }

    static Quantity map(Quantity value, UnaryOperator<Expr> function) {
        return value.withComponents(value.components().stream().map(function).toList(), value.isVector());
    }

    static boolean isZero(Quantity value) {
        return !value.isVector() && value.expr().is(0);
    }

    static String shape(Quantity value) {
        return value.components().size() == 1
                ? "one number"
                : "a vector of " + value.components().size() + " components";
    }

    static String inWords(Dimension dimension) {
        return dimension.isNone() ? "a pure number" : dimension.unit();
    }

    private static Set<Dependency> dependencies(List<Quantity> values) {
        return values.stream().flatMap(value -> value.dependencies().stream()).collect(Collectors.toSet());
    }

    FormulaException fault(String cause, String remedy) {
        return new FormulaException(token.position(), cause, remedy);
    }
}
