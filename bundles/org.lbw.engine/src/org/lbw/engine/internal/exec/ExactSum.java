package org.lbw.engine.internal.exec;

import java.util.Arrays;
import org.lbw.engine.internal.ranks.Ranks;

/** A sum of doubles without rounding, which is therefore the same in any order: a fixed-point number of 2,176 bits. */
final class ExactSum {
    private static final int DIGITS = 68;
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT = (1L << DIGIT_BITS) - 1;
    private static final int FRACTION_BITS = 52;
    /** The lowest bit stands for 2 to this power, half of the least double. */
    private static final int LOWEST_POWER = -1075;

    private static final int ABOVE = DIGITS;
    private static final int BELOW = DIGITS + 1;
    private static final int TERMS_BETWEEN_CARRIES = 1 << 28;

    /** The digits, least first, which may be negative or too large; then the counts of +∞ and −∞. NaN counts as both. */
    private final long[] digits = new long[DIGITS + 2];

    private int terms;

    static ExactSum[] array(int count) {
        ExactSum[] sums = new ExactSum[count];
        Arrays.setAll(sums, _ -> new ExactSum());
        return sums;
    }

    void add(double value) {
        if (!Double.isFinite(value)) {
            digits[ABOVE] += value < 0 ? 0 : 1;
            digits[BELOW] += value > 0 ? 0 : 1;
            return;
        }
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> FRACTION_BITS) & 0x7FF;
        long mantissa = (bits & (1L << FRACTION_BITS) - 1) | (exponent == 0 ? 0 : 1L << FRACTION_BITS);
        int position = Math.max(exponent, 1);
        int shift = position % DIGIT_BITS;
        long sign = bits >> 63 | 1;
        long upper = mantissa >>> DIGIT_BITS - shift;
        digits[position / DIGIT_BITS] += sign * (mantissa << shift & DIGIT);
        digits[position / DIGIT_BITS + 1] += sign * (upper & DIGIT);
        digits[position / DIGIT_BITS + 2] += sign * (upper >>> DIGIT_BITS);
        if (++terms == TERMS_BETWEEN_CARRIES) {
            carry();
        }
    }

    /** Collective: the total of each sum over all workers of all ranks. The sums start again at 0. */
    static double[] drain(Ranks ranks, ExactSum[]... workers) {
        int length = DIGITS + 2;
        long[] all = new long[workers[0].length * length];
        for (ExactSum[] sums : workers) {
            for (int i = 0; i < sums.length; i++) {
                sums[i].carry();
                for (int digit = 0; digit < length; digit++) {
                    all[i * length + digit] += sums[i].digits[digit];
                }
                Arrays.fill(sums[i].digits, 0);
            }
        }
        ranks.sum(all);
        double[] totals = new double[workers[0].length];
        for (int i = 0; i < totals.length; i++) {
            ExactSum total = new ExactSum();
            System.arraycopy(all, i * length, total.digits, 0, length);
            totals[i] = total.rounded();
        }
        return totals;
    }

    /** Leaves all digits but the highest, which has the sign, in their range. */
    private void carry() {
        terms = 0;
        for (int i = 0; i < DIGITS - 1; i++) {
            digits[i + 1] += digits[i] >> DIGIT_BITS;
            digits[i] &= DIGIT;
        }
    }

    private double rounded() {
        if (digits[ABOVE] + digits[BELOW] > 0) {
            return digits[BELOW] == 0
                    ? Double.POSITIVE_INFINITY
                    : digits[ABOVE] == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
        }
        carry();
        double sign = digits[DIGITS - 1] < 0 ? -1 : 1;
        if (sign < 0) {
            Arrays.setAll(digits, i -> -digits[i]);
            carry();
        }
        int top = DIGITS - 1;
        while (top > 2 && digits[top] == 0) {
            top--;
        }
        double leading = (digits[top] * 0x1p32 + digits[top - 1]) * 0x1p32 + digits[top - 2];
        return sign * Math.scalb(leading, (top - 2) * DIGIT_BITS + LOWEST_POWER);
    }
}
