package org.lbw.ui.live.internal.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.lbw.runs.Points;

/** The amplitude spectrum of a series. */
final class Spectrum {
    static final int FEWEST = 16;

    private Spectrum() {}

    /**
     * The amplitudes against the cycles per unit of time, of the later half of evenly spaced values, in which the start
     * no longer shows. It has a Hann window, so that a sine's peak is as high as the sine, and no point at 0.
     */
    static Points of(Points series) {
        double[] times = series.x();
        int end = times.length;
        if (end < FEWEST) {
            return new Points(new double[0], new double[0]);
        }
        double interval = times[1] - times[0];
        // The row of the very last step may come early.
        end -= times[end - 1] - times[end - 2] < 0.999 * interval ? 1 : 0;
        double[] values = Arrays.copyOfRange(series.y(), end / 2, end);
        double mean = Arrays.stream(values).average().orElseThrow();
        int size = 4 * Integer.highestOneBit(2 * values.length - 1);
        double[][] parts = new double[2][size];
        for (int i = 0; i < values.length; i++) {
            parts[0][i] = (values[i] - mean) * (1 - Math.cos(2 * Math.PI * i / values.length));
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Points(
                IntStream.rangeClosed(1, size / 2)
                        .mapToDouble(k -> k / (size * interval))
                        .toArray(),
                IntStream.rangeClosed(1, size / 2)
                        .mapToDouble(k -> 2 * Math.hypot(parts[0][k], parts[1][k]) / values.length)
                        .toArray());
    }

    /** The frequency of the highest point; NaN if there is none. */
    static double peak(Points spectrum) {
        double[] x = spectrum.x();
        double[] y = spectrum.y();
        return IntStream.range(0, y.length)
                .filter(i -> y[i] > 0)
                .boxed()
                .max(Comparator.comparingDouble(i -> y[i]))
                .map(i -> x[i])
                .orElse(Double.NaN);
    }
}
