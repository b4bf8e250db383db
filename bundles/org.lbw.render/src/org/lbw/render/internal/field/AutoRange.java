package org.lbw.render.internal.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Chooses ranges that show the body of a field, whatever a few cells at a corner or a singularity do. */
public final class AutoRange {
    private static final int MOST_SAMPLES = 4096;
    /** The share of the samples that may lie beyond each end. */
    private static final double TAIL = 0.01;
    /** Samples within this share of the whole span of the median are background, from which features stand out. */
    private static final double BACKGROUND = 0.01;
    /** So few samples cannot be a feature. */
    private static final int OUTLIERS = 3;
    /** Values beyond this are on their way to infinity. */
    private static final double HUGE = 1e150;

    private AutoRange() {}

    /** The range for colours: symmetric for a signed field, from 0 for magnitudes, and a whole turn for angles. */
    public static ValueRange of(Field field) {
        if (field.isAngle()) {
            return new ValueRange(-Math.PI, Math.PI);
        }
        double[] sorted = sample(field);
        double[] ends = sorted.length == 0 ? new double[2] : robustEnds(sorted);
        double size = Math.max(Math.abs(ends[0]), Math.abs(ends[1]));
        return switch (field.kind()) {
            case SIGNED -> ValueRange.around(-size, size);
            case VECTOR, COMPLEX -> size > 1e-290 ? new ValueRange(0, size) : new ValueRange(0, 1);
            case SCALAR -> ValueRange.around(ends[0], ends[1]);
        };
    }

    /** The range for a curve, which leaves out no finite value. */
    public static ValueRange whole(Field field) {
        DoubleSummaryStatistics all = Arrays.stream(field.components())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> Math.abs(value) < HUGE)
                .summaryStatistics();
        if (all.getCount() == 0) {
            return ValueRange.around(0, 0);
        }
        if (field.kind() == Field.Kind.COMPLEX) {
            double size = Arrays.stream(field.values())
                    .filter(value -> value < HUGE)
                    .max()
                    .orElse(0);
            return ValueRange.around(-size, size);
        }
        return ValueRange.around(all.getMin(), all.getMax());
    }

    /** Some open samples and both extremes, sorted. The golden ratio keeps the choice out of step with any rows. */
    private static double[] sample(Field field) {
        double[] values = field.values();
        int count = Math.min(values.length, MOST_SAMPLES);
        double[] chosen = new double[count + 2];
        int size = 0;
        for (int n = 0; n < count; n++) {
            double turns = n * 0.6180339887498949;
            int index = count == values.length ? n : (int) ((turns - (int) turns) * values.length);
            if (isUsable(field, values, index)) {
                chosen[size++] = values[index];
            }
        }
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int i = 0; count < values.length && i < values.length; i++) {
            if (isUsable(field, values, i)) {
                min = Math.min(min, values[i]);
                max = Math.max(max, values[i]);
            }
        }
        if (min <= max) {
            chosen[size++] = min;
            chosen[size++] = max;
        }
        Arrays.sort(chosen, 0, size);
        return Arrays.copyOf(chosen, size);
    }

    private static boolean isUsable(Field field, double[] values, int index) {
        return !field.isSolid(index) && Math.abs(values[index]) < HUGE;
    }

    private static double[] robustEnds(double[] sorted) {
        int last = sorted.length - 1;
        double median = sorted[last / 2];
        double band = BACKGROUND * (sorted[last] - sorted[0]);
        int below = (int)
                Arrays.stream(sorted).filter(value -> value < median - band).count();
        int above = (int)
                Arrays.stream(sorted).filter(value -> value > median + band).count();
        int features = below + above;
        if (features > 0 && features <= OUTLIERS) {
            double[] rest = Arrays.copyOfRange(sorted, below, sorted.length - above);
            // A spike on a level background is all that there is to see.
            if (rest.length > 8 * OUTLIERS && rest[rest.length - 1] - rest[0] > 1e-9 * band) {
                double[] ends = robustEnds(rest);
                return isSpike(sorted, below, above, band) ? ends : new double[] {sorted[0], sorted[last]};
            }
        }
        int tail = (int) (TAIL * features);
        double min = sorted[tail];
        double max = sorted[last - tail];
        // Extremes that are near anyway are worth the little contrast that they cost.
        double near = 0.15 * (max - min);
        return new double[] {min - reach(min - sorted[0], near), max + reach(sorted[last] - max, near)};
    }

    /** All of a gap that is small, and less the larger it is, without a jump that would make a film flicker. */
    private static double reach(double gap, double near) {
        return gap <= near ? gap : near * near / gap;
    }

    /** Whether the few values beyond the background stand far clear of it, as the top of a narrow peak would not. */
    private static boolean isSpike(double[] sorted, int below, int above, double band) {
        double median = sorted[(sorted.length - 1) / 2];
        return (below == 0 || median - sorted[below - 1] > 20 * band)
                && (above == 0 || sorted[sorted.length - above] - median > 20 * band);
    }
}
