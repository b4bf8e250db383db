package org.lbw.physics.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class CelsiusTest {
    private static Trial rod(String unit, String initial, String more) {
        return Trial.of("units='SI'", """
                <parameter name="hot" value="60[degC]" steerable="true"/>
                <domain size="0.1" cellSize="0.01" timeStep="1"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="%s" diffusivity="2e-5" initialValue="%s">
                  <condition xsi:type="diffusion:FixedValue" on="xmin" value="-20[°C]"/>
                  <condition xsi:type="diffusion:FixedValue" on="xmax" value="hot"/>
                </physics>
                <field name="shown" value="value" unit="degC"/>
                <measure xsi:type="lbw:Probe" name="middle" at="0.05" value="value" unit="degC"/>
                <measure xsi:type="lbw:Probe" name="absolute" at="0.05" value="shown"/>
                <measure xsi:type="lbw:Derived" name="below" value="hot - middle" unit="degC"/>
                <measure xsi:type="lbw:Statistic" name="coldest" of="middle" kind="min"/>
                <measure xsi:type="lbw:Statistic" name="drift" of="middle" kind="drift"/>
                %s
                """.formatted(unit, initial, more)).forSteps(1500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"K", "degC"})
    void temperaturesAreShownWithTheOffsetAndDifferencesWithout(String unit) {
        Ending end = rod(unit, "5[degC]", "").run();
        assertThat(end.field("value")[0]).isCloseTo(unit.equals("K") ? 257.15 : -16, within(1e-8));
        assertThat(end.field("shown")[0]).isCloseTo(-16, within(1e-8));
        assertThat(end.result("middle")).isCloseTo(20, within(1e-8));
        assertThat(end.result("absolute")).isCloseTo(293.15, within(1e-8));
        assertThat(end.result("below")).isCloseTo(40, within(1e-8));
        assertThat(end.result("coldest")).isCloseTo(5, within(1e-8));
        assertThat(end.result("drift")).isCloseTo(15, within(1e-8));
    }

    @Test
    void whatWouldBeTakenInKelvinsIsRefused() {
        assertThatThrownBy(() -> rod("degC", "20", "").run()).hasMessageContaining("20[degC]");
        assertThatThrownBy(() -> rod("degC", "hot - 10[degC]", "").run()).hasMessageContaining("a difference");
        assertThatThrownBy(() -> rod("K", "hot", "<expectation result='middle' reference='hot' absolute='1[degC]'/>")
                        .run())
                .hasMessageContaining("0.1[K]");
        assertThatThrownBy(() -> rod("K", "hot", "<expectation result='middle' min='19'/>")
                        .run())
                .hasMessageContaining("20[degC]");
    }
}
