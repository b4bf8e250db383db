package org.lbw.physics.magnetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class ChecksTest {
    private static final Trial LINE = Trial.of("""
            <domain size="32"/>
            <physics xsi:type="magnetic:Magnet" name="m" a="-0.1" b="0.1" kappa="0.2" initialMagnetisation="1"/>
            """).forSteps(600);

    @ParameterizedTest
    @CsvSource({
        "m.kappa=0.02; m.initialMagnetisation=sign(x - 16), DOUBLE, resolution",
        "m.field=1.6, DOUBLE, time-step",
        "m.rate=1e-6; m.initialMagnetisation=0.5, FLOAT, precision"
    })
    void saysWhatSpoilsARun(String settings, Precision precision, String kind) {
        assertThat(LINE.with(settings).in(precision).run().warnings())
                .extracting(Problem::kind)
                .containsExactly(kind);
    }

    @Test
    void aSlowRelaxationFollowsTheExactSolutionWithoutAWarning() {
        Ending end = LINE.with("m.rate=0.01; m.initialMagnetisation=0.5")
                .in(Precision.FLOAT)
                .run();
        assertThat(end.result("mean_magnetisation")).isCloseTo(1 / Math.sqrt(1 + 3 * Math.exp(-1.2)), within(1e-4));
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void aStartThatIsTooStrongIsNamed() {
        assertThat(LINE.with("m.initialMagnetisation=10").divergence()).contains("starting magnetisation");
    }
}
