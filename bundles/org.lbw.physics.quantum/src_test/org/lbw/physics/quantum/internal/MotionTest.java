package org.lbw.physics.quantum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** The schemes against exact solutions. */
class MotionTest {
    @ParameterizedTest
    @CsvSource({"unitary, 0.5", "unitary, 1.3", "relaxation, 1"})
    void freePacketConvergesAtSecondOrder(String method, double mass) {
        assertThat(widthError(method, mass, 8) / widthError(method, mass, 16)).isBetween(3.5, 4.5);
    }

    private static double widthError(String method, double mass, int sigma) {
        int steps = 2 * sigma * sigma;
        double width = Cases.of("size='400'", "initialAmplitude='exp(-((x - 200)/(2*" + sigma + "))^2)'")
                .with("wave.method=" + method + "; wave.mass=" + mass)
                .forSteps(steps)
                .run()
                .result("width");
        return width / (sigma * Math.hypot(1, 1 / mass)) - 1;
    }

    /** Ehrenfest's theorem for the force 2·10⁻⁶ t, with substeps: x = 2·10⁻⁶ t³/3. */
    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation", "madelung"})
    void followsAPotentialThatChangesWithinAStep(String method) {
        Ending end = Cases.of(
                        "size='300' origin='-150' timeStep='20'",
                        "potential='-2e-6*t*x' initialAmplitude='exp(-(x/30)^2)'")
                .with("wave.method=" + method)
                .forSteps(10)
                .run();
        assertThat(end.result("position")).isCloseTo(2e-6 * Math.pow(200, 3) / 3, withinPercentage(1));
    }

    /** The oscillator's ground state turns as exp(−iEt). */
    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation", "madelung"})
    void phaseTurnsWithTheEnergy(String method) {
        Ending end = Cases.of("size='144' origin='-72'", "potential='x^2/12^4' initialAmplitude='exp(-(x/12)^2/2)'")
                .with("wave.method=" + method)
                .forSteps(144)
                .run();
        assertThat(end.field("phase")[72]).isCloseTo(-1, within(0.01));
        assertThat(end.field("psi_im")[72])
                .isCloseTo(-Math.sin(1) / Math.sqrt(12 * Math.sqrt(Math.PI)), withinPercentage(1));
    }

    /** The soliton sech(x/w) of the nonlinear equation keeps its width, where a free packet would double it. */
    @Test
    void potentialCanReadTheProbability() {
        Ending end = Cases.of(
                        "size='300' origin='-150'", "potential='-0.4*probability' initialAmplitude='1/cosh(x/10)'")
                .forSteps(400)
                .run();
        assertThat(end.result("width")).isCloseTo(10 * Math.PI / Math.sqrt(12), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation"})
    void packetMovesAlongAllThreeAxes(String method) {
        Ending end = Cases.of(
                        "size='(40, 40, 40)' origin='(-20, -20, -20)'",
                        "initialAmplitude='exp(-(x^2 + y^2 + z^2)/64)' initialPhase='0.1*x - 0.05*y + 0.15*z'")
                .with("wave.method=" + method)
                .forSteps(10)
                .run();
        assertThat(end.result("position")).isCloseTo(2, withinPercentage(4));
        assertThat(end.result("position_y")).isCloseTo(-1, withinPercentage(4));
        assertThat(end.result("position_z")).isCloseTo(3, withinPercentage(4));
        assertThat(end.result("norm")).isCloseTo(1, within(1e-12));
    }

    @Test
    void imaginaryTimeFindsTheLowestLevelOfABox() {
        Ending end = Cases.of("size='(10, 12, 14)'", "method='imaginaryTime'")
                .forSteps(40)
                .run();
        assertThat(end.result("energy"))
                .isCloseTo(Math.PI * Math.PI * (1 / 100.0 + 1 / 144.0 + 1 / 196.0), withinPercentage(0.05));
    }

    /** A quarter of the orbit of radius a = 8, whose period is 201. */
    @ParameterizedTest
    @ValueSource(strings = {"unitary", "madelung"})
    void coherentStateOrbitsInTwoDimensions(String method) {
        Ending end = Cases.of(
                        "size='(80, 80)' origin='(-40, -40)'",
                        "potential='(x^2 + y^2)/8^4' initialAmplitude='exp(-((x - 8)^2 + y^2)/128)' initialPhase='y/8'")
                .with("wave.method=" + method)
                .forSteps(50)
                .run();
        assertThat(end.result("position")).isCloseTo(8 * Math.cos(50 / 32.0), within(0.1));
        assertThat(end.result("position_y")).isCloseTo(8 * Math.sin(50 / 32.0), within(0.15));
        assertThat(end.result("energy")).isCloseTo(2 / 32.0, withinPercentage(2));
        assertThat(end.result("norm")).isCloseTo(1, within(1e-12));
    }

    /** A coherent state moves as a whole, and would hide viscosity. One that starts 1.2 times too wide does not. */
    @Test
    void madelungFluidBreathes() {
        Trial trial = Cases.of(
                "size='168' origin='-84'",
                "method='madelung' potential='x^2/12^4' initialAmplitude='exp(-(x/14.4)^2/2)'");
        assertThat(trial.forSteps(113).run().result("width")).isCloseTo(12 / 1.2 / Math.sqrt(2), withinPercentage(1));
    }

    @Test
    void singlePrecisionIsCloseToDouble() {
        Ending end = Trial.ofExample("quantum-well")
                .in(Precision.FLOAT)
                .forSteps(500)
                .run();
        assertThat(end.result("energy_eV")).isCloseTo(2.5 * 0.00376030, withinPercentage(0.05));
        assertThat(end.result("norm")).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation", "imaginaryTime", "madelung"})
    void isRepeatableAndVectorised(String method) throws InterruptedException {
        Trial trial = Cases.of("size='(160, 120)' timeStep='0.5'", "potential='1e-5*x' initialPhase='0.02*y'")
                .with("wave.method=" + method)
                .forSteps(6);
        trial.checkRepeatable();
        trial.checkVectorised();
    }
}
