package org.lbw.model.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Op;
import org.lbw.kernel.Vec;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.quantity.Quantity;

/** The functions of formulas whose value depends on their arguments alone. */
final class Functions {
    private static final int MANY = Integer.MAX_VALUE;
    private static final Map<String, Definition> TABLE = new TreeMap<>();

    private record Definition(
            String usage, int fewest, int most, BiFunction<Arithmetic, List<Quantity>, Quantity> body) {}

    static {
        pure("sin", Expr::sin);
        pure("cos", Expr::cos);
        pure("tan", a -> a.sin().over(a.cos()));
        pure("asin", a -> atan2(a, complement(a)));
        pure("acos", a -> atan2(complement(a), a));
        pure("atan", a -> atan2(a, Expr.ONE));
        pure("sinh", a -> a.tanh().times(cosh(a)));
        pure("cosh", Functions::cosh);
        pure("tanh", Expr::tanh);
        pure("atanh", a -> a.plus(1).over(Expr.ONE.minus(a)).log().times(0.5));
        pure("exp", Expr::exp);
        pure("log", Expr::log);
        pure("ln", Expr::log);
        pure("log10", a -> a.log().over(StrictMath.log(10)));
        pure("erf", a -> Expr.ONE.minus(erfc(a)));
        pure("erfc", Functions::erfc);
        pure("floor", Expr::floor);
        pure("ceil", a -> a.negated().floor().negated());
        pure("round", a -> a.plus(0.5).floor());
        pure("ramp", a -> smooth(a.max(Expr.ZERO).min(Expr.ONE)));
        one("abs(a)", (at, a) -> a.withComponents(List.of(at.scalar(a).abs()), false));
        one(
                "sign(a)",
                (at, a) -> Arithmetic.pure(at.scalar(a).above(0).minus(a.expr().below(0)), a));
        one("sqrt(a)", (at, a) -> at.power(a, Quantity.of(0.5)));
        one("kelvin(temperature)", (_, a) -> a);
        one("cbrt(a)", Functions::cbrt);
        one(
                "mag(vector)",
                (_, a) -> a.withComponents(
                        List.of(
                                a.components().size() == 1
                                        ? a.expr().abs()
                                        : a.vec().length()),
                        false));
        define("pow(a, b)", 2, 2, (at, a) -> at.power(a.get(0), a.get(1)));
        define(
                "mod(a, b)",
                2,
                2,
                (at, a) -> at.alike(
                        a.get(0), a.get(1), (p, q) -> p.minus(q.times(p.over(q).floor()))));
        define(
                "atan2(y, x)",
                2,
                2,
                (at, a) -> Arithmetic.pure(atan2(at.scalar(a.get(0)), at.scalar(a.get(1))), at.common(a)));
        define(
                "hypot(a, b, ...)",
                2,
                MANY,
                (at, a) -> at.common(a)
                        .withComponents(
                                List.of(Expr.sum(a.stream()
                                                .map(at::scalar)
                                                .map(Expr::squared)
                                                .toList())
                                        .sqrt()),
                                false));
        define(
                "min(a, b, ...)",
                2,
                MANY,
                (at, a) ->
                        a.stream().reduce((p, q) -> at.alike(p, q, Expr::min)).orElseThrow());
        define(
                "max(a, b, ...)",
                2,
                MANY,
                (at, a) ->
                        a.stream().reduce((p, q) -> at.alike(p, q, Expr::max)).orElseThrow());
        define(
                "clamp(a, low, high)",
                3,
                3,
                (at, a) -> at.alike(at.alike(a.get(0), a.get(1), Expr::max), a.get(2), Expr::min));
        define("if(condition, a, b)", 3, 3, Functions::choose);
        define(
                "dot(a, b)",
                2,
                2,
                (at, a) -> vectorProduct(at, a)
                        .withComponents(List.of(a.get(0).vec().dot(a.get(1).vec())), false));
        define("cross(a, b)", 2, 2, Functions::cross);
    }

    private Functions() {}

    /** How each function is called, by its name. */
    static Map<String, String> usages() {
        Map<String, String> usages =
                new TreeMap<>(Map.of("noise", "noise()", "gauss", "gauss()", "inside", "inside(body)"));
        for (Materials.Property property : Materials.Property.values()) {
            usages.put(property.function(), property.function() + "(material), in " + property.unit());
        }
        TABLE.forEach((name, definition) -> usages.put(name, definition.usage()));
        return usages;
    }

    static Quantity call(Token name, Set<String> tables, Supplier<List<Quantity>> arguments) {
        Definition definition = TABLE.get(name.text());
        if (definition == null) {
            throw FormulaException.unknown(
                    name.position(),
                    "function",
                    name.text(),
                    Stream.concat(tables.stream(), usages().keySet().stream()).toList());
        }
        List<Quantity> values = arguments.get();
        if (values.size() < definition.fewest() || values.size() > definition.most()) {
            throw new FormulaException(
                    name.position(),
                    name.text() + " does not take " + values.size() + (values.size() == 1 ? " argument" : " arguments"),
                    "Write " + definition.usage() + ", and decimals with a point.");
        }
        return definition.body().apply(new Arithmetic(name), values).withLevel(Temperatures.of(name, values));
    }

    private static void define(
            String usage, int fewest, int most, BiFunction<Arithmetic, List<Quantity>, Quantity> body) {
        TABLE.put(usage.substring(0, usage.indexOf('(')), new Definition(usage, fewest, most, body));
    }

    private static void one(String usage, BiFunction<Arithmetic, Quantity, Quantity> body) {
        define(usage, 1, 1, (at, arguments) -> body.apply(at, arguments.getFirst()));
    }

    private static void pure(String name, UnaryOperator<Expr> function) {
        one(name + "(a)", (at, a) -> Arithmetic.pure(function.apply(at.number(a)), a));
    }

    /** A constant condition may choose between vectors of different sizes, and so switch a case from 2D to 3D. */
    private static Quantity choose(Arithmetic at, List<Quantity> arguments) {
        Expr condition = at.scalar(arguments.getFirst());
        List<Quantity> branches = arguments.subList(1, 3);
        Quantity chosen = branches.get(condition.is(0) ? 1 : 0);
        Quantity value = condition instanceof Expr.Constant
                ? at.common(branches).withComponents(chosen.components(), chosen.isVector())
                : at.alike(branches.get(0), branches.get(1), condition::choose);
        return new Quantity(
                value.components(),
                value.isVector(),
                value.dimension(),
                value.certainty(),
                Arithmetic.product(value, arguments.getFirst()).dependencies());
    }

    private static Quantity vectorProduct(Arithmetic at, List<Quantity> factors) {
        if (factors.get(0).components().size() != factors.get(1).components().size()) {
            throw at.fault(
                    at.token().text() + " has " + Arithmetic.shape(factors.get(0)) + " and "
                            + Arithmetic.shape(factors.get(1)),
                    "Give it two vectors of one size.");
        }
        return Arithmetic.product(factors.get(0), factors.get(1));
    }

    /** Of two vectors in the plane, the z component. */
    private static Quantity cross(Arithmetic at, List<Quantity> factors) {
        Quantity product = vectorProduct(at, factors);
        Vec cross = factors.get(0).vec().cross(factors.get(1).vec());
        return product.components().size() == 3
                ? product.withComponents(cross.components(3), true)
                : product.withComponents(List.of(cross.z()), false);
    }

    private static Quantity cbrt(Arithmetic at, Quantity a) {
        Expr value = at.scalar(a);
        Expr root = value.abs().pow(Expr.of(1.0 / 3));
        Expr signed = value instanceof Expr.Constant(double number)
                ? Expr.of(StrictMath.cbrt(number))
                : value.below(0).choose(root.negated(), root);
        return a.withComponents(List.of(signed), false)
                .withDimension(a.dimension().pow(1.0 / 3), a.certainty());
    }

    private static Expr atan2(Expr y, Expr x) {
        return Expr.apply(Op.ATAN2, y, x);
    }

    private static Expr complement(Expr sine) {
        return Expr.ONE.minus(sine).times(sine.plus(1)).sqrt();
    }

    private static Expr cosh(Expr a) {
        return a.exp().plus(a.negated().exp()).times(0.5);
    }

    private static Expr smooth(Expr fraction) {
        return fraction.squared().times(Expr.of(3).minus(fraction.times(2)));
    }

    /** Abramowitz and Stegun, 7.1.26: the absolute error is under 1.5e-7. */
    private static Expr erfc(Expr a) {
        Expr t = a.abs().times(0.3275911).plus(1).inverse();
        Expr series = Expr.ZERO;
        for (double coefficient : new double[] {1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592}) {
            series = series.plus(coefficient).times(t);
        }
        Expr tail = series.times(a.squared().negated().exp());
        return a.below(0).choose(Expr.of(2).minus(tail), tail);
    }
}
