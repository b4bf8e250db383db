package org.lbw.render.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.ValueRange;

/**
 * Round values within a range, with short labels. Where labels would be long they share a factor, an offset or both: a
 * value is its label times the factor, plus the offset.
 *
 * @param note names the factor and the offset; empty if there are none
 */
public record Ticks(List<Double> values, List<String> labels, String note) {
    private static final int LONGEST = 6;

    /** Ticks that cut the range into about so many parts, or fewer. */
    public static Ticks of(ValueRange range, int parts) {
        BigDecimal step = roundStep(range.span() / Math.max(parts, 2));
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal first = BigDecimal.valueOf(range.at(-1e-9))
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        for (BigDecimal v = first; v.doubleValue() <= range.at(1 + 1e-9) && values.size() < 100; v = v.add(step)) {
            values.add(v);
        }
        List<Double> places = values.stream().map(BigDecimal::doubleValue).toList();
        List<String> plain = labels(values, BigDecimal.ZERO, 0);
        if (areShort(plain)) {
            return new Ticks(places, plain, "");
        }
        boolean far = Math.min(Math.abs(range.min()), Math.abs(range.max())) > 50 * range.span();
        BigDecimal offset = far ? roundest(values) : BigDecimal.ZERO;
        double size =
                Math.max(Math.abs(range.min() - offset.doubleValue()), Math.abs(range.max() - offset.doubleValue()));
        int power = areShort(labels(values, offset, 0)) ? 0 : (int) Math.floor(Math.log10(size));
        String note =
                (power == 0 ? "" : "×1e" + power) + (far ? (offset.signum() < 0 ? " " : " +") + text(offset) : "");
        return new Ticks(places, labels(values, offset, power), note.strip().replace('-', '−'));
    }

    /** Ticks at powers of ten, for a range of logarithms. */
    public static Ticks ofDecades(ValueRange logarithms, int parts) {
        int every = (int) Math.ceil(logarithms.span() / Math.max(parts, 2));
        List<Integer> powers = IntStream.rangeClosed(
                        (int) Math.ceil(logarithms.min()), (int) Math.floor(logarithms.max()))
                .filter(power -> power % every == 0)
                .boxed()
                .toList();
        List<String> labels = powers.stream()
                .map(power -> Math.abs(power) < 4
                        ? BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString()
                        : ("1e" + power).replace('-', '−'))
                .toList();
        return new Ticks(powers.stream().map(Integer::doubleValue).toList(), labels, "");
    }

    /** A name with its unit, as axes and legends show it. */
    public static String caption(String name, String unit) {
        return unit.isEmpty() || unit.equals("1") ? name : name + " [" + unit + "]";
    }

    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, power);
        int digit = IntStream.of(1, 2, 5)
                .filter(d -> d >= 0.85 * mantissa)
                .findFirst()
                .orElse(10);
        return BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
    }

    private static BigDecimal roundest(List<BigDecimal> values) {
        return values.stream()
                .map(BigDecimal::stripTrailingZeros)
                .min(Comparator.comparing(BigDecimal::precision))
                .orElseThrow();
    }

    private static String text(BigDecimal value) {
        return value.toPlainString().length() <= 14
                ? value.toPlainString()
                : value.toString().replace("E+", "e").replace('E', 'e');
    }

    private static List<String> labels(List<BigDecimal> values, BigDecimal offset, int power) {
        return values.stream()
                .map(value -> value.subtract(offset).scaleByPowerOfTen(-power))
                .map(value -> value.signum() == 0 ? "0" : value.toPlainString().replace('-', '−'))
                .toList();
    }

    private static boolean areShort(List<String> labels) {
        return labels.stream().allMatch(label -> label.replace("−", "").length() <= LONGEST - 1);
    }
}
