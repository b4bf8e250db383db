package org.lbw.model.internal.formula;

import java.util.List;
import java.util.Set;
import org.lbw.model.internal.syntax.Node;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Level;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;
import org.lbw.model.quantity.Unit;

/** Follows the {@link Level} through a formula, and refuses degrees Celsius where they stand for a difference. */
final class Temperatures {
    private static final String REMEDY = "10[degC] is the temperature 283.15 K. Write a difference in kelvins, as in"
            + " 20[degC] + 10[K]; or, if the absolute temperature is meant, write kelvin(20[degC]).";

    private static final Dimension KELVIN = Dimension.of("K");
    private static final Set<String> CHOOSING = Set.of("min", "max", "clamp", "if", "abs");
    /** A constant in kelvins that meets degrees Celsius is taken for a temperature from here on, else for a difference. */
    private static final double COLDEST = 200;

    private Temperatures() {}

    /** The level of the result of an operator. */
    static Level of(Token operator, Quantity a, Quantity b) {
        return switch (operator.text()) {
            case "+" -> sum(operator, a, b);
            case "-" -> difference(a, b);
            case "*" -> isFactor(b) ? scaled(a, b.number()) : isFactor(a) ? scaled(b, a.number()) : product(a, b);
            case "/" -> isFactor(b) ? scaled(a, 1 / b.number()) : quotient(operator, a, b);
            default -> Level.UNKNOWN;
        };
    }

    /** The level of the result of a function. */
    static Level of(Token function, List<Quantity> arguments) {
        if (!CHOOSING.contains(function.text())) {
            return Level.UNKNOWN;
        }
        List<Quantity> choices = arguments.subList(function.text().equals("if") ? 1 : 0, arguments.size());
        return choices.stream()
                .map(Quantity::level)
                .filter(Level::isCelsius)
                .findFirst()
                .orElse(choices.getFirst().level());
    }

    static Level negated(Quantity value) {
        return scaled(value, -1);
    }

    /** Refuses {@code 10[degC]/1[m]} and {@code 5[degC]*sin(t)}, but not a ratio of temperatures. */
    static void checkFactor(Token operator, Node written, Quantity value, Quantity other) {
        boolean isLiteral = written instanceof Node.InUnit
                || (written instanceof Node.Prefix prefix && prefix.operand() instanceof Node.InUnit);
        boolean isRatio = operator.is("/") && other.dimension().equals(KELVIN);
        if (isLiteral && value.level().isCelsiusTemperature() && !isRatio && !isFactor(other)) {
            throw new Arithmetic(operator).fault("a temperature in degrees Celsius is multiplied or divided", REMEDY);
        }
    }

    /** Refuses the value of a whole formula if it is neither a temperature nor a difference, as a sum of two is. */
    static void checkWhole(Quantity value) {
        Level level = value.level();
        boolean hasMeaning = level.isDifference()
                || level.isCelsiusTemperature()
                || Double.isNaN(level.weight())
                || (level.isGuess() && Math.abs(level.weight()) < 1.5);
        if (level.isCelsius() && !hasMeaning) {
            throw Conformance.fault("temperatures in degrees Celsius are added up or scaled", REMEDY);
        }
    }

    /** Refuses what would be misread where a temperature is shown in a unit that does not start at zero. */
    static void checkOnScale(Quantity value, Unit scale) {
        if (value.certainty() == Certainty.ASSUMED) {
            throw Conformance.fault(
                    "it has no unit, and would be taken in kelvins, not in " + scale.symbol(),
                    "Give the temperature its unit, as in 20[" + scale.symbol() + "].");
        }
        if (value.level().isDifference() && !value.level().isGuess()) {
            throw Conformance.fault("it is a difference of temperatures, but a temperature is needed", REMEDY);
        }
    }

    /** Refuses a temperature where only a difference has a meaning. */
    static void checkDifference(Quantity value) {
        if (value.level().isCelsiusTemperature()) {
            throw Conformance.fault(
                    "it is a temperature, but a difference is needed", "Write it in kelvins, as in 0.1[K].");
        }
    }

    private static Level sum(Token operator, Quantity a, Quantity b) {
        boolean mixes = isScaledCelsius(a) ? b.level().isCelsiusTemperature() : isScaledCelsius(b) && weight(a) == 1;
        if (mixes && a.dimension().equals(KELVIN)) {
            throw new Arithmetic(operator).fault("a multiple of a temperature is added to a temperature", REMEDY);
        }
        // What is measured in kelvins and follows a temperature is a rise.
        boolean isRise = a.level().isCelsius() && b.level().equals(Level.MEASURED);
        return joined(weight(a) + (isRise ? 0 : weight(b)), a, b);
    }

    private static Level difference(Quantity a, Quantity b) {
        // What a temperature is taken from is a temperature, however cold.
        double first = b.level().isCelsiusTemperature() && !a.level().isCelsius() ? 1 : weight(a);
        return joined(first - weight(b), a, b);
    }

    private static Level joined(double weight, Quantity a, Quantity b) {
        Level first = a.level();
        Level second = b.level();
        if (first.equals(Level.UNKNOWN) && second.equals(Level.UNKNOWN) && !(a.isConstant() && b.isConstant())) {
            return Level.UNKNOWN;
        }
        return new Level(weight, first.isCelsius() || second.isCelsius(), first.isGuess() || second.isGuess());
    }

    private static double weight(Quantity value) {
        if (!value.level().equals(Level.UNKNOWN)) {
            return value.level().weight();
        }
        return value.isConstant() && value.numbers()[0] >= COLDEST ? 1 : 0;
    }

    private static boolean isScaledCelsius(Quantity value) {
        return value.level().isCelsius() && Double.isNaN(value.level().weight());
    }

    private static boolean isFactor(Quantity value) {
        return value.isConstant() && !value.isVector() && value.dimension().isNone();
    }

    private static Level scaled(Quantity value, double factor) {
        Level level = value.level();
        return new Level(level.weight() * factor, level.isCelsius(), level.isGuess());
    }

    private static Level quotient(Token operator, Quantity a, Quantity b) {
        if (a.level().isDifference() && a.dimension().equals(KELVIN) && isGiven(b)) {
            throw new Arithmetic(operator).fault("a difference of temperatures is divided by a temperature", REMEDY);
        }
        return a.dimension().equals(b.dimension()) ? Level.UNKNOWN : product(a, b);
    }

    /** A field is a temperature whatever is done with it, so only a given one can have been meant as a difference. */
    private static Level product(Quantity a, Quantity b) {
        if (isGiven(a) || isGiven(b) || isScaledCelsius(a) || isScaledCelsius(b)) {
            return a.level().isDifference() || b.level().isDifference()
                    ? Level.UNKNOWN
                    : new Level(Double.NaN, true, false);
        }
        return Level.UNKNOWN;
    }

    private static boolean isGiven(Quantity value) {
        return value.level().isCelsiusTemperature()
                && !value.dependencies().contains(Dependency.FIELDS)
                && !value.dependencies().contains(Dependency.RESULTS);
    }
}
