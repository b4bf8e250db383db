package org.lbw.physics.quantum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.runs.kit.Ending;

class WallsTest {
    /** The lowest state of a square well stays as it is, and turns at the rate π²/L², only if the walls lie on the faces. */
    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation", "madelung"})
    void hardWallsLieOnTheFaces(String method) {
        Ending end = Cases.of("size='40'", "initialAmplitude='sin(pi*x/40)'")
                .with("wave.method=" + method)
                .forSteps(300)
                .run();
        assertThat(end.field("phase")[20]).isCloseTo(-300 * Math.PI * Math.PI / 1600, withinPercentage(1));
        assertThat(end.result("width"))
                .isCloseTo(40 * Math.sqrt(1 / 12.0 - 0.5 / (Math.PI * Math.PI)), withinPercentage(0.5));
    }

    /** The lowest level of a disc is (j₀/R)², with j₀ the first zero of the Bessel function, whose series starts the wave. */
    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation"})
    void curvedWallIsUnitaryAndHoldsItsLevel(String method) {
        String s = "((x^2 + y^2)*(2.404826/48)^2)";
        Ending end = Cases.of(
                        "size='(50, 50)' origin='(-25, -25)'",
                        "initialAmplitude='1 - s + s^2/4 - s^3/36 + s^4/576'".replaceAll("\\bs\\b", s),
                        "",
                        "<body name='rim'><shape xsi:type='lbw:FormulaShape' value='24 - hypot(x, y)'/></body>")
                .with("wave.method=" + method)
                .forSteps(200)
                .run();
        assertThat(end.result("norm")).isCloseTo(1, within(1e-12));
        assertThat(end.field("phase")[25 * 50 + 25]).isCloseTo(-200 * Math.pow(2.404826 / 24, 2), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"unitary, 0.26", "unitary, 0.6", "relaxation, 0.26"})
    void absorbingEdgeReflectsLittleAndCountsWhatItTakes(String method, double k) {
        Ending end = Cases.of(
                        "size='500'",
                        "initialAmplitude='exp(-((x - 250)/60)^2)' initialPhase='" + k + "*x' transmitted='x > 400'",
                        "<condition xsi:type='quantum:Absorbing' on='xmax'/>",
                        "")
                .with("wave.method=" + method)
                .forSteps((long) (260 / k))
                .run();
        assertThat(end.result("norm")).isLessThan(0.01);
        assertThat(end.result("transmission")).isGreaterThan(0.99);
        assertThat(end.result("norm") + end.result("absorbed")).isCloseTo(1, within(1e-12));
    }

    @Test
    void madelungFluidLeavesThroughAnAbsorbingEdge() {
        Ending end = Cases.of(
                        "size='300'",
                        "method='madelung' initialAmplitude='exp(-((x - 150)/40)^2)' initialPhase='0.2*x'",
                        "<condition xsi:type='quantum:Absorbing' on='xmax' width='60'/>",
                        "")
                .forSteps(700)
                .run();
        assertThat(end.result("absorbed")).isGreaterThan(0.99);
        assertThat(end.result("norm") + end.result("absorbed")).isCloseTo(1, within(1e-12));
    }
}
