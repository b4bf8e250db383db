package org.lbw.model.quantity;

/**
 * Tells a temperature from a difference of temperatures. Both are computed in kelvins, so this changes no value. It
 * serves to refuse a formula in which degrees Celsius were meant as a difference, and to show a difference without the
 * offset of that scale.
 *
 * @param weight how far the value moves if all temperatures rise by 1: 1 for a temperature, 0 for a difference, and NaN
 *     if that is not known
 * @param isCelsius whether degrees Celsius went into it
 * @param isGuess whether it rests on a value in kelvins, which may be either
 */
public record Level(double weight, boolean isCelsius, boolean isGuess) {
    /** Of numbers, products, and all that is no temperature. */
    public static final Level UNKNOWN = new Level(Double.NaN, false, true);
    /** Of a field or result that is not given in degrees Celsius. */
    public static final Level MEASURED = new Level(1, false, true);
    /** Of a temperature in degrees Celsius. */
    public static final Level CELSIUS = new Level(1, true, false);
    /** Of a difference. */
    public static final Level DIFFERENCE = new Level(0, false, false);

    private static final double ROUNDING = 1e-9;

    /** Whether it is known to be a difference. */
    public boolean isDifference() {
        return Math.abs(weight) < ROUNDING;
    }

    /** Whether it is a temperature that was given in degrees Celsius. */
    public boolean isCelsiusTemperature() {
        return isCelsius && Math.abs(weight - 1) < ROUNDING;
    }
}
