package org.lbw.geometry.internal.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The values in a scan, and how many voxels have each.
 *
 * @param shares in rising order: one for each value, or for each of ten equal ranges if there are over {@link #FEW}
 */
public record ValueShares(List<Share> shares, long voxels) {
    /** The most values that are listed one by one, and taken for labels and not for greys. */
    public static final int FEW = 16;

    /** The voxels with a value from {@code low} to {@code high}, both of which occur. */
    public record Share(double low, double high, long voxels) {
        public String values() {
            return low == high ? text(low) : text(low) + " to " + text(high);
        }
    }

    /** Such as "0 (62.5%), 1 (25%), 2 (12.5%)". */
    public String text() {
        return shares.stream()
                .map(share -> share.values() + " (" + percent((double) share.voxels() / voxels) + ")")
                .collect(Collectors.joining(", "));
    }

    public static String percent(double fraction) {
        BigDecimal rounded = new BigDecimal(100 * fraction, new MathContext(4));
        return rounded.stripTrailingZeros().toPlainString() + "%";
    }

    /** A value in the fewest digits that name it again as a label. */
    public static String text(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return (float) value == value ? Float.toString((float) value) : Double.toString(value);
    }
}
