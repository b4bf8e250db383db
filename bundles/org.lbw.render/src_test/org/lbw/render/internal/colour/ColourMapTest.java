package org.lbw.render.internal.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lbw.render.internal.Fields;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;

class ColourMapTest {
    @Test
    void oklabMatchesItsPublishedValueForRed() {
        assertThat(Oklab.of(0xFF0000).distance(new Oklab(0.62796, 0.22486, 0.12585)))
                .isLessThan(1e-4);
        assertThat(Oklab.of(0x3A7FC2).rgb()).isEqualTo(0x3A7FC2);
    }

    @ParameterizedTest
    @EnumSource
    void equalStepsLookEqual(ColourMap map) {
        DoubleSummaryStatistics steps = IntStream.range(0, 16)
                .mapToDouble(i -> at(map, i / 16.0).distance(at(map, (i + 1) / 16.0)))
                .summaryStatistics();
        assertThat(steps.getMax() / steps.getMin()).isLessThan(1.2);
    }

    @ParameterizedTest
    @EnumSource(names = {"LAGOON", "EMBER", "GREY"})
    void aSequentialMapAlsoReadsInGrey(ColourMap map) {
        assertThat(IntStream.rangeClosed(0, 32)
                        .mapToDouble(i -> at(map, i / 32.0).lightness())
                        .toArray())
                .isSorted();
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCE", "NIGHT"})
    void aDivergingMapFavoursNeitherSign(ColourMap map) {
        for (double f = 0; f < 0.5; f += 0.05) {
            assertThat(at(map, f).lightness()).isCloseTo(at(map, 1 - f).lightness(), within(0.03));
        }
        assertThat(Math.hypot(at(map, 0.5).a(), at(map, 0.5).b())).isLessThan(0.005);
    }

    @Test
    void theWheelCloses() {
        assertThat(ColourMap.WHEEL.colour(0)).isEqualTo(ColourMap.WHEEL.colour(1));
    }

    @Test
    void aComplexFieldShowsItsPhaseAsHue() {
        Field wave = Fields.of(
                Field.Kind.COMPLEX, List.of(8), (x, y, z) -> Math.cos(x - 0.5), (x, y, z) -> Math.sin(x - 0.5));
        int[] colours = new Colouring(ColourMap.WHEEL, new ValueRange(0, 1)).colours(wave);
        Oklab first = Oklab.of(colours[0]);
        Oklab second = Oklab.of(colours[1]);
        assertThat(Math.atan2(second.b(), second.a()) - Math.atan2(first.b(), first.a()))
                .isCloseTo(1, within(0.05));
    }

    private static Oklab at(ColourMap map, double fraction) {
        return Oklab.of(map.colour(fraction));
    }
}
