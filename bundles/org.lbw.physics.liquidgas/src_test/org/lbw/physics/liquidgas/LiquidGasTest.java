package org.lbw.physics.liquidgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class LiquidGasTest {
    @ParameterizedTest
    @CsvSource({
        "coexistence, T=0.95; N=64",
        "coexistence, T=0.4; N=64",
        "coexistence, T=0.7; N=64; fluid.equationOfState=carnahanStarling; fluid.collision=MRT",
        "coexistence, T=0.7; U=0.01",
        "droplet, R=14",
        "quench, N=64"
    })
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    @Test
    void aSmallDropIn3dFollowsLaplacesLaw() {
        Ending end =
                Trial.ofExample("droplet-3d").with("R=10; T=0.6").forSteps(1200).run();
        assertThat(end.result("surface_tension")).isCloseTo(end.result("flat_surface_tension"), withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"threePoint, -0.11", "fivePoint, -0.15"})
    void theTextbookForcingMissesMaxwell(String forcing, double error) {
        Ending end = Trial.ofExample("coexistence")
                .with("T=0.95; N=64; fluid.forcing=" + forcing)
                .run();
        assertThat(end.result("gas_density") / 0.579015 - 1).isCloseTo(error, within(0.01));
    }

    @Test
    void aDropTakesTheWallsAngle() {
        Ending end = Trial.of("""
                <domain size="(80, 32)" periodic="x"/>
                <physics xsi:type="liquidgas:LiquidGas" name="fluid" contactAngle="60[deg]" initialShape="mag((x - 40, y)) - 18">
                  <condition xsi:type="fluid:Slip" on="ymax"/>
                  <gauge xsi:type="fluid:Drop"/>
                </physics>
                """).forSteps(8000).run();
        assertThat(end.result("contact_angle")).isCloseTo(60, within(3.0));
    }

    @Test
    void underGravityTheLiquidRestsWithItsHydrostaticPressure() {
        Ending end = Trial.of("units='SI'", """
                <domain size="64e-9" cellSize="1e-9" timeStep="1e-12"/>
                <physics xsi:type="liquidgas:LiquidGas" name="fluid" criticalDensity="320" acceleration="-1e10" initialShape="x - 40e-9"/>
                """).forSteps(30000).run();
        double[] pressure = end.field("pressure");
        assertThat(pressure[5] - pressure[15])
                .isCloseTo(end.field("density")[10] * 1e10 * 10e-9, withinPercentage(0.1));
        double gainedInOneStep = 1e10 * 1e-12;
        assertThat(Math.sqrt(end.result("kinetic_energy"))).isLessThan(1e-3 * gainedInOneStep);
    }

    @ParameterizedTest
    @CsvSource({
        "T=0, T/Tc must be above 0",
        "T=0.1, which the lattice cannot hold",
        "fluid.interfaceWidth=1.5, cannot hold one under 2",
        "fluid.initialDensity=3.1, below the equation of state's pole",
        "fluid.surfaceTension=1, times the highest that is stable",
        "fluid.contactAngle=60, write 60[deg]"
    })
    void refusesWhatCannotRun(String settings, String message) {
        assertThat(Trial.ofExample("quench").with(settings).problems())
                .anySatisfy(problem ->
                        assertThat(problem.isError() ? problem.message() : "").contains(message));
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial.ofExample("quench").with("N=140").forSteps(40).checkRepeatable();
        Trial.ofExample("droplet-3d").with("R=14").in(Precision.FLOAT).checkVectorised();
    }
}
