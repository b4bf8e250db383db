package org.lbw.physics.magnetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class MagnetTest {
    @ParameterizedTest
    @CsvSource({"domain-wall, N=64", "shrinking-domain, kappa=0.2", "hysteresis, B=0.1", "ising, T=0.7; duration=2000"})
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    /** The mean of a Gaussian field is Gaussian, with the variance T/(AV), so ⟨|M|⟩² is 2/π of that. */
    @Test
    void aParamagnetHasGaussianAveragesWithinTheirErrors() {
        Ending end = Trial.ofExample("magnet-noise")
                .with("N=16; A=0.3")
                .forSteps(30000)
                .run();
        assertThat(end.result("structure_factor_2")).isCloseTo(0.001, withinPercentage(1.5));
        assertThat(end.result("structure_factor_4")).isCloseTo(0.001, withinPercentage(1.5));
        assertThat(end.result("susceptibility")).isCloseTo((1 - 2 / Math.PI) / 0.3, withinPercentage(8));
        assertThat(end.result("binder_cumulant")).isCloseTo(0, within(0.08));
    }

    @Test
    void aPinnedWallInducesOrderThatDecaysIn3d() {
        Ending end = Trial.of("units='SI'", """
                <domain size="(60e-9, 2e-9, 2e-9)" cellSize="1e-9" timeStep="1e-12"/>
                <physics xsi:type="magnetic:Magnet" name="magnet" a="0.5" b="0" kappa="50[nm^2]" rate="2e9" initialMagnetisation="0">
                  <condition xsi:type="magnetic:Pinned" on="xmin"/>
                </physics>
                """).forSteps(10000).run();
        assertThat(end.field("magnetisation")[10]).isCloseTo(Math.exp(-1.05), withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"kappa=0.3, time step is too long", "magnet.b=0, no least value"})
    void refusesWhatCannotRun(String settings, String message) {
        assertThat(Trial.ofExample("domain-wall").with(settings).messages()).contains(message);
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial.ofExample("ising").with("N=140").forSteps(40).checkRepeatable();
        Trial.ofExample("ising").in(Precision.FLOAT).checkVectorised();
    }
}
