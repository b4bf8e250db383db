package org.lbw.geometry.internal.scan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts values: each by itself while they are not too many, and in ten ranges. */
final class Tally {
    private static final int RANGES = 10;
    private static final int LOWEST = Short.MIN_VALUE;
    private static final int MOST_OTHERS = 1 << 16;

    /** For the whole numbers that 16 bits can hold, signed or not. */
    private final long[] small = new long[(1 << 16) - LOWEST];

    private final Map<Double, Long> others = new HashMap<>();
    private final double start;
    private final double rangesPerUnit;
    private final long[] counts = new long[RANGES];
    private final double[] lows = new double[RANGES];
    private final double[] highs = new double[RANGES];

    /** A tally whose ranges divide this span. */
    Tally(double from, double to) {
        start = from;
        rangesPerUnit = RANGES / (to - from);
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    }

    /** Counts a part of an array, but for what is not a number. */
    void add(double[] values, int from, int to) {
        for (int i = from; i < to; ) {
            int first = i++;
            while (i < to && values[i] == values[first]) {
                i++;
            }
            if (!Double.isNaN(values[first])) {
                // Adding 0 makes -0 the same label as 0.
                add(values[first] + 0.0, i - first);
            }
        }
    }

    private void add(double value, long count) {
        int whole = (int) value;
        if (whole == value && whole >= LOWEST && whole < 1 << 16) {
            small[whole - LOWEST] += count;
        } else if (isComplete()) {
            others.merge(value, count, Long::sum);
        }
        int range = Math.clamp((long) ((value - start) * rangesPerUnit), 0, RANGES - 1);
        counts[range] += count;
        lows[range] = Math.min(lows[range], value);
        highs[range] = Math.max(highs[range], value);
    }

    /** Whether {@link #values} has them all. */
    boolean isComplete() {
        return others.size() < MOST_OTHERS;
    }

    /** The values that occur, rising. */
    List<Double> values() {
        return List.copyOf(byValue().keySet());
    }

    double min() {
        return Arrays.stream(lows).min().orElseThrow();
    }

    double max() {
        return Arrays.stream(highs).max().orElseThrow();
    }

    ValueShares shares() {
        Map<Double, Long> byValue = byValue();
        Stream<ValueShares.Share> shares = byValue.size() <= ValueShares.FEW
                ? byValue.entrySet().stream()
                        .map(one -> new ValueShares.Share(one.getKey(), one.getKey(), one.getValue()))
                : IntStream.range(0, RANGES)
                        .filter(range -> counts[range] > 0)
                        .mapToObj(range -> new ValueShares.Share(lows[range], highs[range], counts[range]));
        return new ValueShares(shares.toList(), Arrays.stream(counts).sum());
    }

    private Map<Double, Long> byValue() {
        Map<Double, Long> all = new TreeMap<>(others);
        for (int i = 0; i < small.length; i++) {
            if (small[i] > 0) {
                all.put((double) (i + LOWEST), small[i]);
            }
        }
        return all;
    }
}
