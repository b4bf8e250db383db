package org.lbw.ui.live.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Graph;
import org.lbw.runs.Points;

class PlotMathsTest {
    private static Graph.Line line(int size, DoubleUnaryOperator function) {
        double[] x = IntStream.range(0, size).asDoubleStream().toArray();
        return new Graph.Line("f", x, Arrays.stream(x).map(function).toArray(), Graph.Style.SOLID, 0);
    }

    @Test
    void theSpectrumOfASineHasItsFrequencyAndAmplitude() {
        double[] times = IntStream.range(0, 1000).mapToDouble(i -> 0.02 * i).toArray();
        Points spectrum = Spectrum.of(new Points(
                times,
                Arrays.stream(times)
                        .map(t -> 7 + 0.3 * Math.sin(2 * Math.PI * 3.17 * t))
                        .toArray()));
        assertThat(Spectrum.peak(spectrum)).isCloseTo(3.17, within(0.013));
        assertThat(Arrays.stream(spectrum.y()).max().orElseThrow()).isCloseTo(0.3, within(0.004));
        assertThat(spectrum.x()[spectrum.size() - 1]).as("Nyquist").isCloseTo(25, within(1e-9));
    }

    @Test
    void aLogarithmicAxisHasWholeDecadesAndOnlyPositivePoints() {
        Graph graph = new Scaling(false, true, false).graph("", "", List.of(line(50, x -> x - 10)));
        assertThat(graph.lines().getFirst().x()).hasSize(39);
        assertThat(graph.up().range()).isEqualTo(new ValueRange(1, 100));
    }

    @Test
    void aStartingSpikeRunsOffButADecayDoesNot() {
        Scaling scaling = new Scaling(false, false, true);
        assertThat(scaling.graph("", "", List.of(line(400, x -> x < 3 ? 50 : Math.sin(x))))
                        .up()
                        .range()
                        .max())
                .isLessThan(1.5);
        assertThat(scaling.graph("", "", List.of(line(400, x -> Math.exp(-x / 80))))
                        .up()
                        .range()
                        .max())
                .isGreaterThan(1);
    }

    @Test
    void thinningKeepsTheExtremesAndTheEnds() {
        Graph.Line thin = Scaling.thinned(line(20_000, x -> x == 12_345 ? -9 : Math.sin(x)), 400);
        assertThat(thin.y()).hasSizeLessThan(1200).contains(-9);
        assertThat(thin.x()).isSorted().startsWith(0).endsWith(19_999);
    }
}
