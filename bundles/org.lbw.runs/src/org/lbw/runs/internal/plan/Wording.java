package org.lbw.runs.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers as messages and formulas hold them. */
public final class Wording {
    private Wording() {}

    /** A formula that gives exactly this value. */
    public static String exact(double value) {
        return Double.toString(value).replace(".0E", "e").replace('E', 'e').replaceFirst("\\.0$", "");
    }

    /** The value to so many significant digits, without an exponent or trailing zeros. */
    static String rounded(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** One number as it is, and several in brackets. */
    public static String tuple(List<String> parts) {
        return parts.size() == 1 ? parts.getFirst() : "(" + String.join(", ", parts) + ")";
    }

    /** Such as "1.25 GB". */
    public static String bytes(long count) {
        List<String> units = List.of("bytes", "kB", "MB", "GB", "TB", "PB", "EB");
        int power = (int) (Math.log10(Math.max(count, 1)) / 3);
        return rounded(count / Math.pow(1000, power), 3) + " " + units.get(power);
    }
}
