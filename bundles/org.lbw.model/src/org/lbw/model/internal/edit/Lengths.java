package org.lbw.model.internal.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes lengths as a person would: in SI with the prefix that suits them, and otherwise as plain numbers. */
public record Lengths(boolean isSi) {
    private static final List<String> UNITS = List.of("m", "mm", "um", "nm");

    /** A formula for a length or a point, such as {@code (40, 20)[mm]}. */
    public String formula(double... values) {
        int prefix = prefix(values);
        String numbers = numbers(values, prefix, 12, ", ");
        return (values.length > 1 ? "(" + numbers + ")" : numbers) + (isSi ? "[" + UNITS.get(prefix) + "]" : "");
    }

    /** Words for a length or a size, such as {@code 40 × 20 mm}. */
    public String words(double... values) {
        int prefix = prefix(values);
        return numbers(values, prefix, 4, " × ")
                + (isSi ? " " + UNITS.get(prefix).replace('u', 'µ') : "");
    }

    /** A number to so many significant digits. */
    public static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    private int prefix(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        return !isSi || largest == 0 || largest >= 1
                ? 0
                : (int) Math.clamp(Math.ceil(-Math.log10(largest * 10.001) / 3), 1, 3);
    }

    private static String numbers(double[] values, int prefix, int digits, String between) {
        return Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(value)
                        .movePointRight(3 * prefix)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(between));
    }
}
