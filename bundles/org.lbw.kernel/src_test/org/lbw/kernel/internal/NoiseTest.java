package org.lbw.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lbw.kernel.Precision;

/** Statistics are held to five standard errors, with the most regular keys and counters there are. */
class NoiseTest {
    private static final int SAMPLES = 1 << 18;
    private static final long START = (1L << 32) - SAMPLES / 2;

    @Property
    void kernelsDrawTheSameNumbersByCounterAndByIndex(@ForAll Precision precision) {
        int count = 100;
        long counter = (5L << 32) - 37;
        Bench bench = new Bench(precision, 2, count);
        IntStream.range(0, count).forEach(k -> bench.setIndex(0, k, counter + k));
        KernelSpec spec = RandomGraph.spec(
                precision,
                List.of(new Source.Random(4 + 7), new Source.GatheredRandom(4 + 7, 2)),
                List.of(
                        new Store(new Source.Stream(0), RandomGraph.variable(0)),
                        new Store(new Source.Stream(1), RandomGraph.variable(1))));
        bench.run(Kernels.compile(spec, KernelKind.SCALAR), 0, count, 0, counter);
        assertThat(bench.row(0)).isEqualTo(bench.row(1));
        for (int k = 0; k < count; k++) {
            assertThat(bench.get(0, k))
                    .isStrictlyBetween(0.0, 1.0)
                    .isCloseTo(Noise.uniformDouble(7, counter + k), within(0x1p-24));
        }
    }

    @Example
    void twentyKeysAreUniformAndIndependent() {
        List<double[]> streams = IntStream.range(0, 20)
                .mapToObj(key -> drawn(k -> Noise.uniformFloat(key, START + k)))
                .toList();
        for (int a = 0; a < streams.size(); a++) {
            assertThat(Arrays.stream(streams.get(a)).average().orElseThrow())
                    .isCloseTo(0.5, within(5 / Math.sqrt(12.0 * SAMPLES)));
            for (int b = 0; b < a; b++) {
                assertIndependent(streams.get(a), streams.get(b));
            }
        }
    }

    @Example
    void neighbouringCountersAreIndependent() {
        double[] here = drawn(k -> Noise.uniformDouble(1, START + k));
        for (long lag :
                new long[] {1, 2, 3, 4, 7, 8, 16, 64, 100, 256, 4096, 1 << 16, 1 << 24, 1L << 31, 1L << 32, 1L << 40}) {
            assertIndependent(here, drawn(k -> Noise.uniformDouble(1, START + k + lag)));
        }
    }

    @Example
    void oneCellIsIndependentFromKeyToKeyAndOfItsNeighbour() {
        double[] here = drawn(key -> Noise.uniformDouble(key, 0));
        assertIndependent(here, drawn(key -> Noise.uniformDouble(key + 1, 0)));
        assertIndependent(here, drawn(key -> Noise.uniformDouble(key, 1)));
    }

    @Example
    void theSpectrumIsFlatToHalfAPercent() {
        int cells = 16;
        int steps = 1 << 20;
        double[] covariance = new double[cells];
        double[] row = new double[cells];
        for (int step = 0; step < steps; step++) {
            for (int x = 0; x < cells; x++) {
                row[x] = Noise.uniformFloat(3, START + (long) step * cells + x) - 0.5;
                for (int other = 0; other <= x; other++) {
                    covariance[x - other] += row[x] * row[other];
                }
            }
        }
        for (int mode = 0; mode <= cells / 2; mode++) {
            double power = covariance[0];
            for (int lag = 1; lag < cells; lag++) {
                power += 2 * covariance[lag] * Math.cos(2 * Math.PI * mode * lag / cells);
            }
            assertThat(12 * power / cells / steps).isCloseTo(1, within(0.005));
        }
    }

    private static double[] drawn(IntToDoubleFunction number) {
        return IntStream.range(0, SAMPLES).mapToDouble(number).toArray();
    }

    /** No correlation, and χ² of the pairs on a grid of 32 by 32 as for independent uniform numbers. */
    private static void assertIndependent(double[] a, double[] b) {
        int[] bins = new int[32 * 32];
        double correlation = 0;
        for (int k = 0; k < SAMPLES; k++) {
            bins[32 * (int) (32 * a[k]) + (int) (32 * b[k])]++;
            correlation += 12 * (a[k] - 0.5) * (b[k] - 0.5) / SAMPLES;
        }
        double expected = (double) SAMPLES / bins.length;
        double chiSquared = Arrays.stream(bins)
                .mapToDouble(n -> (n - expected) * (n - expected) / expected)
                .sum();
        assertThat(correlation).isCloseTo(0, within(5 / Math.sqrt(SAMPLES)));
        assertThat(chiSquared).isCloseTo(bins.length - 1, within(5 * Math.sqrt(2.0 * bins.length)));
    }
}
