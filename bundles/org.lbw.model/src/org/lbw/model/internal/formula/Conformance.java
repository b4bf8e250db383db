package org.lbw.model.internal.formula;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.kernel.Expr;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;

/** Holds the value of a formula to what its setting needs: size, dimension and range. */
final class Conformance {
    private static final double WHOLE = 1e-9;

    private Conformance() {}

    /** The value with the components that the kind has in so many dimensions. */
    static Quantity sized(Quantity value, Setting.Kind kind, int dimensions) {
        int size = value.components().size();
        return switch (kind) {
            case SCALAR -> {
                if (size > 1) {
                    throw fault(
                            "it is " + Arithmetic.shape(value) + ", but must be one number",
                            "Write decimals with a point. Of a vector, take a component (name_x) or the length (mag(name)).");
                }
                yield value.component(0);
            }
            case VECTOR -> vector(value, dimensions);
            case AXIAL ->
                size == 1
                        ? value.withComponents(List.of(Expr.ZERO, Expr.ZERO, value.expr()), true)
                        : value.withComponents(value.vec().components(3), true);
            // Outlines lie in the xy plane in 3D too.
            case POINTS -> vector(value, size == 2 && dimensions == 3 ? 2 : dimensions);
            default -> value;
        };
    }

    private static Quantity vector(Quantity value, int dimensions) {
        int size = value.components().size();
        boolean padded = size >= dimensions
                && value.components().subList(dimensions, size).stream().allMatch(component -> component.is(0));
        if (!padded && !Arithmetic.isZero(value)) {
            throw fault(
                    "it is " + Arithmetic.shape(value) + ", but the case is " + dimensions + "D",
                    "Write " + List.of("one number", "(x, y)", "(x, y, z)").get(dimensions - 1)
                            + ", and decimals with a point.");
        }
        return value.withComponents(value.vec().components(dimensions), true);
    }

    static Quantity dimensioned(Quantity value, Dimension needed) {
        if (!value.fits(needed)) {
            throw fault(
                    "its unit is " + value.dimension() + ", but " + Arithmetic.inWords(needed) + " is needed",
                    Arithmetic.STATE_UNITS);
        }
        return value.withDimension(needed, value.certainty() == Certainty.STATED ? Certainty.STATED : Certainty.KNOWN);
    }

    /** Checks the components that are constants. */
    static void checkRange(Quantity value, Setting setting) {
        for (Expr component : value.components()) {
            if (component instanceof Expr.Constant(double number)) {
                checkFinite(number);
                checkBound(setting, "min", "at least", number, bound -> number >= bound);
                checkBound(setting, "max", "at most", number, bound -> number <= bound);
                checkBound(setting, "above", "above", number, bound -> number > bound);
                checkBound(setting, "below", "below", number, bound -> number < bound);
                setting.detail("whole").ifPresent(_ -> whole(number));
            }
        }
    }

    /** Nobody writes a count with three decimals, so {@code 10.000} steps are more likely ten thousand than ten. */
    static void checkThousands(String text, Setting setting) {
        if (setting.detail("whole").or(() -> setting.detail("counts")).isPresent() && Numbers.hasThousandsPoint(text)) {
            throw fault(
                    "a point is a decimal mark, and does not separate thousands",
                    "Write the whole number in digits alone, as in 10000.");
        }
    }

    static void checkFinite(double number) {
        if (!Double.isFinite(number)) {
            throw fault(
                    "its value is " + (Double.isNaN(number) ? "not a number" : "infinite"),
                    "Look for a division by zero, or a root or logarithm of a negative number.");
        }
    }

    private static void checkBound(Setting setting, String key, String words, double number, DoublePredicate holds) {
        setting.detail(key)
                .filter(bound -> !holds.test(Double.parseDouble(bound)))
                .ifPresent(bound -> {
                    throw fault(
                            "its value is " + Numbers.brief(number) + ", but must be " + words + " " + bound,
                            "Change it, or the parameters that it uses.");
                });
    }

    static long whole(double number) {
        if (Math.abs(number) >= 0x1p63
                || Math.abs(number - Math.rint(number)) > WHOLE * Math.max(1, Math.abs(number))) {
            throw fault(
                    "its value is " + Numbers.brief(number) + ", but must be a whole number below 9e18",
                    "Change it, or put round(...) around it.");
        }
        return Math.round(number);
    }

    static FormulaException fault(String cause, String remedy) {
        return new FormulaException(-1, cause, remedy);
    }

    /** Runs work on an attribute's formula, and reports a fault in it as a problem of that attribute. */
    static <T> T reporting(EObject element, EAttribute attribute, Function<String, T> work) {
        String text = Setting.of(attribute).provisionalText(element);
        if (text.isBlank()) {
            throw new InputException(Settings.missing(element, attribute));
        }
        try {
            return work.apply(text);
        } catch (FormulaException fault) {
            throw new InputException(fault.at(element, attribute, text));
        }
    }
}
