package org.lbw.ui.live.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void numbersAreShort() {
        assertThat(DoubleStream.of(0, 0.123456, 8e-6, -1.25e-12, 1.0501e-4, 29961.2, Double.NaN)
                        .mapToObj(Wording::number))
                .containsExactly("0", "0.1235", "8e-6", "-1.25e-12", "1.05e-4", "29960", "–");
    }
}
