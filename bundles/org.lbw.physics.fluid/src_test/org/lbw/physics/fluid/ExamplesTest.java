package org.lbw.physics.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** Coarse forms of the examples. {@code lbw verify} runs them whole. */
class ExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "wind-tunnel, N=50; nu=0.0125",
        "box, N=20",
        "cavity, N=48",
        "channel, N=20",
        "couette, N=8",
        "couette-planes, N=8",
        "sound-wave, N=96; gamma_b=0.3",
        "shear-wave, N=32; gamma_s=-0.4",
        "cylinder, N=20; T=40*D/U",
        "sphere-array, N=16",
        "rock, tau=2.5",
        "wing, N=16"
    })
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    @Test
    void permeabilityDoesNotDependOnTheViscosity() {
        Trial array = Trial.ofExample("sphere-array").with("N=16");
        assertThat(array.with("nu=0.2").run().result("permeability"))
                .isCloseTo(array.with("nu=2").run().result("permeability"), withinPercentage(0.01));
    }

    /** The spectral solution has 0.12151 at t = 4, and starts with the enstrophy 3/8. */
    @Test
    void taylorGreenApproachesTheSpectralSolution() {
        IntToDoubleFunction error = n -> Math.abs(Trial.ofExample("taylor-green")
                                .with("N=" + n + "; stop.time=4")
                                .run()
                                .result("kinetic_energy")
                        / 0.12151
                - 1);
        double fine = error.applyAsDouble(40);
        assertThat(fine).isLessThan(0.04).isLessThan(error.applyAsDouble(24) / 2);
        Ending start = Trial.ofExample("taylor-green").with("N=40").forSteps(0).run();
        assertThat(start.result("enstrophy")).isCloseTo(0.375, withinPercentage(1));
        assertThat(Arrays.stream(start.field("q_criterion")).max().orElseThrow())
                .isCloseTo(1, withinPercentage(3));
    }

    @Test
    void largeEddySimulationIsStableAtHighReynoldsNumber() {
        Trial.ofExample("taylor-green").with("N=24; Re=1e5").run().checkExpectations();
    }

    @Test
    void thermalNoiseHasTheVarianceOfItsTemperature() {
        Ending end = Trial.ofExample("thermal-noise")
                .with("N=8; output.seriesEvery=5")
                .forSteps(4000)
                .run();
        assertThat(end.result("velocity_variance_y")).isCloseTo(1e-5, withinPercentage(1.5));
        assertThat(end.result("mean_mode_energy_3")).isCloseTo(1.5e-5 / 512, withinPercentage(1.5));
    }

    @Test
    void theWindTunnelRepeatsBitForBit() {
        Trial.ofExample("wind-tunnel").in(Precision.FLOAT).forSteps(130).checkRepeatable();
    }

    @ParameterizedTest
    @CsvSource({
        "box, N=16, FLOAT",
        "box, N=16; flow.lattice=D3Q15; flow.collision=regularised, DOUBLE",
        "taylor-green, N=32; Re=1e5, FLOAT",
        "taylor-green, N=32; Re=1e5, DOUBLE",
        "thermal-noise, N=8, DOUBLE",
        "sphere-array, N=16; flow.lattice=D3Q27, FLOAT"
    })
    void stepsOnVectorKernelsThatAllocateNothing(String example, String settings, Precision precision)
            throws InterruptedException {
        Trial.ofExample(example).with(settings).in(precision).checkVectorised();
    }
}
