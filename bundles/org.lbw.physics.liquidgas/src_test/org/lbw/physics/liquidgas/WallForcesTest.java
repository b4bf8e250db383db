package org.lbw.physics.liquidgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class WallForcesTest {
    @Test
    void aSubmergedBlockFeelsArchimedesForceAndTheBoxTheRestOfTheWeight() {
        Ending end = Trial.of("""
                <domain size="(20, 56)"/>
                <body name="block"><shape xsi:type="lbw:Box" from="(6, 10)" to="(14, 20)"/></body>
                <physics xsi:type="liquidgas:LiquidGas" name="f" temperature="0.7" acceleration="(0, -5e-6)" initialShape="y - 40">
                  <condition xsi:type="fluid:Slip" on="xmin xmax"/>
                  <gauge xsi:type="fluid:Forces" on="ymin ymax block"/>
                  <gauge xsi:type="fluid:Forces" on="ymin" prefix="floor_"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="liquid" at="(2, 15)" value="density"/>
                <measure xsi:type="lbw:Probe" name="bottom" at="(2, 0.5)" value="pressure + 0.5*density*5e-6"/>
                """).forSteps(12000).run();
        assertThat(end.result("block_force_y")).isCloseTo(end.result("liquid") * 5e-6 * 80, withinPercentage(0.1));
        assertThat(end.result("lift")).isCloseTo(-5e-6 * end.result("mass"), withinPercentage(0.1));
        assertThat(end.result("floor_lift")).isCloseTo(-20 * end.result("bottom"), withinPercentage(0.01));
        assertThat(end.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"wellBalanced, 0.7, 2.16", "threePoint, 0.95, 1.5", "fivePoint, 0.95, 1.5"})
    void theDragOnASpinningCylinderIsWhatDrivesTheLiquid(String forcing, double temperature, double density) {
        Ending end = Trial.of("""
                <domain size="(24, 24)" periodic="x y"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="(12, 12)" radius="6"/></body>
                <physics xsi:type="liquidgas:LiquidGas" name="f" viscosity="0.15" acceleration="(2e-6, 0)">
                  <condition xsi:type="fluid:Wall" on="rod" centre="(12, 12)" rotation="1e-4"/>
                </physics>
                """)
                .with("f.forcing=" + forcing + "; f.temperature=" + temperature + "; f.initialDensity=" + density)
                .forSteps(2500)
                .run();
        assertThat(end.result("rod_force_x")).isCloseTo(2e-6 * end.result("mass"), withinPercentage(0.1));
    }

    @Test
    void aRoundBodyInTheSurfaceIsPulledAsLaplacesPressureSaysWithOrWithoutAMirror() {
        Trial whole = Trial.of("""
                <domain size="(36, 40)" origin="(-18, 0)"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="(0, 20)" radius="8"/></body>
                <physics xsi:type="liquidgas:LiquidGas" name="f" temperature="0.7" initialShape="y - 20">
                  <condition xsi:type="fluid:WettingWall" on="rod" contactAngle="130[deg]"/>
                  <condition xsi:type="fluid:Slip" on="xmin xmax"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="below" at="(16, 2)" value="pressure"/>
                <measure xsi:type="lbw:Probe" name="above" at="(16, 38)" value="pressure"/>
                """).forSteps(4000);
        Ending all = whole.run();
        assertThat(all.result("rod_force_y"))
                .isCloseTo(36 * (all.result("below") - all.result("above")), withinPercentage(1));
        assertThat(2 * whole.with("domain.size=(18, 40); domain.origin=0").run().result("rod_force_y"))
                .isCloseTo(all.result("rod_force_y"), withinPercentage(1e-8));
    }
}
