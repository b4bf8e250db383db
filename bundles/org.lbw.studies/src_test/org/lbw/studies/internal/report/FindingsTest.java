package org.lbw.studies.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static Convergence of(DoubleUnaryOperator f, double... h) {
        return Convergence.of("f", "", "", h, Arrays.stream(h).map(f).toArray());
    }

    @Test
    void theOrderAndTheLimitAreFoundAtUnequalRatios() {
        Convergence found = of(h -> 3 - 5 * Math.pow(h, 1.7), 0.1, 0.07, 0.02);
        assertThat(found.order()).isCloseTo(1.7, within(1e-8));
        assertThat(found.limit()).isCloseTo(3, within(1e-9));
    }

    @Test
    void valuesThatDoNotConvergeGetNoOrder() {
        assertThat(List.of(of(_ -> 1, 4, 2, 1), of(h -> Math.abs(h - 2), 4, 2, 1), of(h -> 1 / h, 4, 2, 1)))
                .allMatch(found -> Double.isNaN(found.order()) && Double.isNaN(found.limit()))
                .extracting(Convergence::remark)
                .containsExactly(
                        "the finest two values are equal",
                        "the values go up and down",
                        "the differences do not shrink");
    }

    private static List<Chart.Mark> line(DoubleUnaryOperator f) {
        return DoubleStream.of(0, 1, 2)
                .mapToObj(x -> new Chart.Mark("", x, f.applyAsDouble(x), 0))
                .toList();
    }

    @Test
    void curvesCrossBetweenTheirPointsOrAtOne() {
        assertThat(Crossings.between(line(x -> x), line(x -> 5 - 3 * x)))
                .containsExactly(new Crossings.Crossing(1.25, 1.25));
        assertThat(Crossings.between(line(x -> x), line(x -> 2 - x))).containsExactly(new Crossings.Crossing(1, 1));
        assertThat(Crossings.between(line(x -> x), line(x -> x + 1))).isEmpty();
    }
}
