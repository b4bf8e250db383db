package org.lbw.physics.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class ThermalGasTest {
    @ParameterizedTest
    @CsvSource({"thermal-sound, theta=0.45", "shock-tube, N=400"})
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    /** The plateau values are from an independent solution of the Riemann problem. */
    @Test
    void theShockTubeReachesTheExactPlateaus() {
        Ending end = Trial.ofExample("shock-tube").run();
        assertThat(end.field("exact_density")[350]).isCloseTo(0.885076, within(2e-6));
        assertThat(end.field("exact_density")[520]).isCloseTo(0.557086, within(2e-6));
        assertThat(end.field("pressure")[520]).isCloseTo(0.346666, withinPercentage(0.3));
        assertThat(end.field("velocity_x")[350]).isCloseTo(0.140753, withinPercentage(0.3));
    }

    @Test
    void aWallActsAsAMirror() {
        Trial tube = Trial.ofExample("shock-tube").with("N=40; n_right=0.8").forSteps(300);
        Ending mirrored = tube.with(
                        "domain.size=80; domain.periodic=x; gas.initialDensity=if(abs(x - 40) > 20, 1, 0.8)")
                .run();
        assertThat(tube.run().field("temperature"))
                .containsExactly(Arrays.copyOf(mirrored.field("temperature"), 40), within(1e-12));
    }

    @Test
    void reservoirsFillATubeWithTheirState() {
        Ending end = Trial.of("units='SI'", """
                <domain size="0.2" cellSize="0.01" timeStep="2.5e-5"/>
                <physics xsi:type="thermal:ThermalGas" name="gas">
                  <condition xsi:type="thermal:Reservoir" on="xmin xmax" density="1.2" velocity="40" temperature="84000"/>
                </physics>
                """).forSteps(3000).run();
        assertThat(end.field("pressure")[10]).isCloseTo(1.2 * 84000, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "theta=0.33, only 0.38 to 0.63 is stable",
        "n_right=0.125, density ratio is 8",
        "gas.relaxationTime=0.5, must be above 0.5"
    })
    void warnsOutsideTheStableRange(String settings, String message) {
        assertThat(Trial.ofExample("shock-tube").with(settings).messages()).contains(message);
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial.ofExample("shock-tube").forSteps(50).checkRepeatable();
        Trial.ofExample("shock-tube").checkVectorised();
    }
}
