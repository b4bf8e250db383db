package org.lbw.model.internal.source;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them. */
public final class Numbers {
    private Numbers() {}

    /** Whether a whole number is written as {@code 10.000}, which in many languages is ten thousand. */
    public static boolean hasThousandsPoint(String text) {
        return text.strip().matches("[1-9]\\d{0,2}\\.000");
    }

    /** Six significant digits at most, without trailing zeros, in a form that a formula accepts. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e9) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
