package org.lbw.runs.internal.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.lbw.runs.Estimate;

/** Slopes, frequencies and decay rates, all per sample. */
public final class Trends {
    private Trends() {}

    public static Estimate slope(double[] values) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < values.length; i++) {
            line.addData(i, values[i]);
        }
        // The slope is a weighted mean, so its error is that of the weighted residuals, which may be correlated.
        double middle = (values.length - 1) / 2.0;
        double scale = values.length / line.getXSumSquares();
        double[] weighted = new double[values.length];
        Arrays.setAll(weighted, i -> scale * (i - middle) * (values[i] - line.predict(i)));
        return new Estimate(line.getSlope(), Means.of(weighted).uncertainty());
    }

    public static Estimate frequency(double[] values) {
        return fitted(values, Oscillation::frequency).orElse(Estimate.UNKNOWN);
    }

    public static Estimate decayRate(double[] values) {
        Estimate falling = slope(
                Arrays.stream(values).map(value -> -Math.log(Math.abs(value))).toArray());
        return turns(values) < 2
                ? falling
                : fitted(values, Oscillation::decayRate).orElse(falling);
    }

    /** A property of the oscillation. Half the difference between the signal's two halves is its uncertainty. */
    private static Optional<Estimate> fitted(double[] values, ToDoubleFunction<Oscillation> property) {
        ToDoubleFunction<double[]> ofPart =
                part -> Oscillation.fit(part).map(property::applyAsDouble).orElse(Double.NaN);
        return Oscillation.fit(values).map(whole -> {
            double early = ofPart.applyAsDouble(Arrays.copyOfRange(values, 0, values.length / 2));
            double late = ofPart.applyAsDouble(Arrays.copyOfRange(values, values.length / 2, values.length));
            return new Estimate(property.applyAsDouble(whole), Math.abs(early - late) / 2);
        });
    }

    private static long turns(double[] values) {
        return IntStream.range(2, values.length)
                .filter(i -> (values[i] > values[i - 1]) != (values[i - 1] > values[i - 2]))
                .count();
    }
}
