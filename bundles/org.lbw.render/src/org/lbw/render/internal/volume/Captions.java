package org.lbw.render.internal.volume;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Numbers as the key of a scene gives them. */
final class Captions {
    private Captions() {}

    /** With three digits, and more if it lies far from 0 as measured by a span. Lattice units go without saying. */
    static String quantity(double value, double span, String unit) {
        double spans = Math.abs(value / span);
        return withUnit(
                number(spans < 1e-9 ? 0 : value, spans > 1 ? 3 + (int) Math.min(Math.log10(spans), 12) : 3), unit);
    }

    /** Components that are mere rounding beside the largest are 0. */
    static String vector(List<Double> parts, String unit) {
        double largest = parts.stream().mapToDouble(Math::abs).max().orElse(0);
        return withUnit(
                parts.stream()
                        .map(part -> number(Math.abs(part) < 1e-4 * largest ? 0 : part, 3))
                        .collect(Collectors.joining(", ", "(", ")")),
                unit);
    }

    private static String number(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent >= -3 && exponent < Math.max(6, digits)
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }

    private static String withUnit(String text, String unit) {
        return Set.of("", "1", "lattice units").contains(unit) ? text : text + " " + unit;
    }
}
