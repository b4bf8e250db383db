package org.lbw.model.internal.formula;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.internal.syntax.Node;
import org.lbw.model.internal.syntax.Parser;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Unit;

/**
 * Evaluates the formulas of a case, in the case's units. The value of an attribute is checked against its annotation:
 * its size, unit and range, and what it may depend on. Where it may not depend on steerable parameters, they have their
 * starting values. Every method reports a faulty or missing formula with an {@link InputException}.
 */
public final class Formulas {
    private final Parameters parameters;
    private final Map<String, Quantity> steered;
    private final Scope scope;

    private Formulas(Parameters parameters, Map<String, Quantity> steered, Scope scope) {
        this.parameters = parameters;
        this.steered = steered;
        this.scope = scope;
    }

    /** For formulas of the parameters alone, all of which are constants. */
    public static Formulas of(Parameters parameters) {
        return new Formulas(parameters, parameters.all(), Scope.EMPTY);
    }

    /** With each steerable parameter replaced by what the function gives for its name and starting value. */
    public Formulas steered(BiFunction<String, Double, Expr> symbols) {
        return new Formulas(parameters, parameters.steered(symbols), scope);
    }

    /** With this scope in place of the present one. */
    public Formulas with(Scope names) {
        return new Formulas(parameters, steered, names);
    }

    /** The starting values. */
    public Parameters parameters() {
        return parameters;
    }

    /** The names besides the parameters. */
    public Scope scope() {
        return scope;
    }

    /** How each function is called, such as {@code "atan2(y, x)"}, by its name. */
    public static Map<String, String> functions() {
        return Functions.usages();
    }

    /** Whether the attribute has a formula, be it the default. */
    public static boolean isGiven(EObject element, EAttribute attribute) {
        return !Setting.of(attribute).text(element).isBlank();
    }

    /** The names that an attribute's formula uses, as they are written. */
    public static Set<String> names(EObject element, EAttribute attribute) {
        if (!isGiven(element, attribute)) {
            return Set.of();
        }
        return Conformance.reporting(
                element,
                attribute,
                text -> (Setting.of(attribute).kind() == Setting.Kind.POINTS
                                ? Parser.parsePoints(text)
                                : List.of(Parser.parse(text)))
                        .stream()
                                .flatMap(formula -> formula.names().stream())
                                .map(Token::text)
                                .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    /** Whether an attribute's formula calls a table of the case. It must be sound. */
    public boolean callsTable(EObject element, EAttribute attribute) {
        Setting setting = Setting.of(attribute);
        return setting.isFormula()
                && setting.kind() != Setting.Kind.POINTS
                && isGiven(element, attribute)
                && Conformance.reporting(
                        element,
                        attribute,
                        text -> Parser.parse(text)
                                .calls()
                                .anyMatch(parameters.tables().names()::contains));
    }

    /** The value of an attribute. */
    public Quantity evaluate(EObject element, EAttribute attribute) {
        return Conformance.reporting(element, attribute, text -> {
            Conformance.checkThousands(text, Setting.of(attribute));
            return value(element, Setting.of(attribute), Parser.parse(text));
        });
    }

    /** The value of an attribute whose dimension is not in its annotation, since it follows from other settings. */
    public Quantity evaluate(EObject element, EAttribute attribute, Dimension needed) {
        Quantity value = evaluate(element, attribute);
        return Conformance.reporting(element, attribute, _ -> dimensioned(value, needed));
    }

    /** As with a dimension, for a value that is shown in this unit. It is in SI all the same. */
    public Quantity evaluate(EObject element, EAttribute attribute, Unit shown) {
        if (shown.offset() != 0 && parameters.isSi()) {
            check(element, attribute, value -> Temperatures.checkOnScale(value, shown));
        }
        return evaluate(element, attribute, shown.dimension());
    }

    /** Refuses a temperature in degrees Celsius in an attribute that holds a difference. */
    public void requireDifference(EObject element, EAttribute attribute) {
        check(element, attribute, Temperatures::checkDifference);
    }

    private void check(EObject element, EAttribute attribute, Consumer<Quantity> check) {
        Quantity value = evaluate(element, attribute);
        Conformance.reporting(element, attribute, _ -> {
            check.accept(value);
            return value;
        });
    }

    /** The value of a formula that is not in the case, and may depend on anything. */
    public Quantity evaluate(String formula) {
        try {
            Node node = Parser.parse(formula);
            parameters.checkUsable(node);
            Quantity value = new Evaluation(parameters, steered, scope, EnumSet.allOf(Dependency.class), () -> formula)
                    .value(node);
            Temperatures.checkWhole(value);
            if (value.isConstant()) {
                Arrays.stream(value.numbers()).forEach(Conformance::checkFinite);
            }
            return value;
        } catch (FormulaException fault) {
            throw new InputException(
                    Problem.error(new Location("formula", 0), fault.describe(formula), fault.remedy()));
        }
    }

    /** The value of a scalar attribute. */
    public Expr scalar(EObject element, EAttribute attribute) {
        return evaluate(element, attribute).expr();
    }

    /** The value of a vector attribute. */
    public Vec vector(EObject element, EAttribute attribute) {
        return evaluate(element, attribute).vec();
    }

    /** The components of an attribute at the start. It must not vary in space or time. */
    public double[] numbers(EObject element, EAttribute attribute) {
        Quantity value = of(parameters).with(scope).evaluate(element, attribute);
        return Conformance.reporting(element, attribute, _ -> {
            if (!value.isConstant()) {
                throw Conformance.fault("it must be a constant here", "Use only numbers and parameters.");
            }
            return value.numbers();
        });
    }

    /** The value of a scalar attribute at the start. It must not vary in space or time. */
    public double number(EObject element, EAttribute attribute) {
        return numbers(element, attribute)[0];
    }

    /** As {@link #number}, or nothing if the attribute has no formula. */
    public OptionalDouble optionalNumber(EObject element, EAttribute attribute) {
        return isGiven(element, attribute) ? OptionalDouble.of(number(element, attribute)) : OptionalDouble.empty();
    }

    /** As {@link #number}, for one that must be whole. */
    public long whole(EObject element, EAttribute attribute) {
        double number = number(element, attribute);
        return Conformance.reporting(element, attribute, _ -> Conformance.whole(number));
    }

    /** The points of an attribute. Each has a component for each axis, or two where two were given in 3D. */
    public List<double[]> points(EObject element, EAttribute attribute) {
        Setting setting = Setting.of(attribute);
        return Conformance.reporting(element, attribute, text -> {
            List<Node> points = Parser.parsePoints(text);
            int fewest = setting.detail("count").map(Integer::parseInt).orElse(1);
            if (points.size() < fewest) {
                throw Conformance.fault(
                        "it needs " + fewest + " points, and has " + points.size(),
                        "Write points as in (0, 0) (10, 0) (5, 8).");
            }
            return points.stream()
                    .map(point -> value(element, setting, point).numbers())
                    .toList();
        });
    }

    private Quantity value(EObject element, Setting setting, Node formula) {
        parameters.checkUsable(formula);
        Set<Dependency> allowed = setting.dependencies();
        Supplier<String> place = () -> EcoreUtil.getRelativeURIFragmentPath(null, element) + "/" + setting.xmlName();
        Quantity value = new Evaluation(
                        parameters,
                        allowed.contains(Dependency.STEERABLE) ? steered : parameters.all(),
                        scope,
                        allowed,
                        place)
                .value(formula);
        Temperatures.checkWhole(value);
        Quantity sized = Conformance.sized(
                value,
                setting.kind(),
                parameters.dimensions() > 0
                        ? parameters.dimensions()
                        : value.components().size());
        Quantity result = setting.unit()
                .map(unit -> dimensioned(sized, Dimension.of(unit)))
                .orElse(sized);
        boolean onlySteered = value.dependencies().equals(Set.of(Dependency.STEERABLE));
        Conformance.checkRange(
                onlySteered
                        ? new Evaluation(parameters, parameters.all(), scope, allowed, place).value(formula)
                        : value,
                setting);
        return result;
    }

    private Quantity dimensioned(Quantity value, Dimension needed) {
        return parameters.isSi() ? Conformance.dimensioned(value, needed) : value;
    }
}
