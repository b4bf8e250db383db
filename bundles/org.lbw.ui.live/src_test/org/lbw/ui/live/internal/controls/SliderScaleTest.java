package org.lbw.ui.live.internal.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SliderScaleTest {
    @Test
    void valuesRiseFromEndToEndAndFindTheirPositionsAgain() {
        for (SliderScale scale :
                List.of(new SliderScale(0, 0.15), new SliderScale(1e-6, 1e-2), new SliderScale(-300, 5e4))) {
            double[] values = IntStream.rangeClosed(0, SliderScale.POSITIONS)
                    .mapToDouble(scale::value)
                    .toArray();
            assertThat(values).isSorted().startsWith(scale.min()).endsWith(scale.max());
            for (int position = 0; position < values.length; position++) {
                assertThat(scale.position(values[position])).isCloseTo(position, within(1));
            }
        }
    }

    @Test
    void aWideRangeIsLogarithmic() {
        assertThat(new SliderScale(0.001, 0.1).value(500)).isEqualTo(0.01);
    }
}
