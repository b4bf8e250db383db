package org.lbw.physics.thermal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.runs.kit.Trial;

class GasWatchTest {
    private static final Trial SOUND = Trial.of("""
            <parameter name="N" value="64"/>
            <parameter name="u" value="1e-3"/>
            <domain size="N" periodic="x"/>
            <physics xsi:type="thermal:ThermalGas" name="gas" relaxationTime="0.6" initialTemperature="0.5" initialVelocity="u*sin(2*pi*x/N)"/>
            """).forSteps(200);

    @ParameterizedTest
    @CsvSource({"N=8, DOUBLE, resolution", "gas.relaxationTime=5, DOUBLE, model-range", "u=1e-6, FLOAT, precision"})
    void saysWhatSpoilsARun(String settings, Precision precision, String kind) {
        assertThat(SOUND.with(settings).in(precision).run().warnings())
                .extracting(Problem::kind)
                .containsExactly(kind);
    }

    @Test
    void resolvedSoundGetsNoWarning() {
        assertThat(SOUND.in(Precision.FLOAT).run().warnings()).isEmpty();
    }

    @Test
    void adviceNamesWhatWasSeen() {
        assertThat(SOUND.with("gas.initialTemperature=1.2").divergence()).contains("Use a time step of");
        assertThat(SOUND.with("gas.relaxationTime=1; gas.initialVelocity=0.9 + 0.01*sin(2*pi*x/N)")
                        .forSteps(5000)
                        .divergence())
                .contains("Mach")
                .doesNotContain("relaxation time");
    }
}
