package org.lbw.physics.twofluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class TwoFluidTest {
    @ParameterizedTest
    @CsvSource({
        "binary-drop, R=14; A=0.02; B=0.04; kappa=0.04",
        "contact-angle, R=20; angle=120",
        "spinodal, N=64",
        "carried-drop, U=0.04"
    })
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    @Test
    void deformationIsLinearInASmallCapillaryNumber() {
        Trial drop = Trial.ofExample("sheared-drop").with("R=10; sigma=0.01");
        Ending gentle = drop.with("Ca=0.02").run();
        gentle.checkExpectations();
        assertThat(drop.with("Ca=0.06").run().result("deformation") / gentle.result("deformation"))
                .isCloseTo(3, withinPercentage(3));
    }

    @Test
    void layersInShearAddTheirResistances() {
        Ending end = Trial.of("""
                <domain size="(1, 40)" periodic="x"/>
                <physics xsi:type="twofluid:TwoFluid" name="fluids" collision="TRT" viscosity="0.1" viscosityRatio="10" initialShape="y - 20">
                  <condition xsi:type="fluid:Wall" on="ymax" velocity="(0.01, 0)"/>
                  <gauge xsi:type="fluid:Forces" on="ymin"/>
                </physics>
                """).forSteps(8000).run();
        assertThat(end.result("drag")).isCloseTo(0.01 / (20 / 1.0 + 20 / 0.1), withinPercentage(1));
    }

    @Test
    void whatFlowsInDisplacesWhatWasThere() {
        Trial tube = Trial.of("""
                <domain size="(60, 4)"/>
                <physics xsi:type="twofluid:TwoFluid" name="fluids" initialVelocity="(0.02, 0)" initialShape="x - 15" inflowOrderParameter="1">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(0.02, 0)"/>
                  <condition xsi:type="fluid:Pressure" on="xmax"/>
                  <condition xsi:type="fluid:Slip" on="ymin ymax"/>
                  <gauge xsi:type="fluid:Drop"/>
                </physics>
                """);
        assertThat(tube.forSteps(1500).run().result("drop_volume")).isCloseTo(4 * (15 + 30), withinPercentage(1));
        assertThat(tube.forSteps(5000).run().result("mean_order_parameter")).isCloseTo(1, within(0.01));
    }

    @Test
    void buoyancyAcceleratesTheFluidByTheDropsWeight() {
        Ending end = Trial.of("""
                <domain size="(24, 24, 24)" periodic="x y z"/>
                <physics xsi:type="twofluid:TwoFluid" name="fluids" interfaceWidth="4" densityDifference="-0.1" gravity="(0, 0, -1e-4)"
                    initialShape="mag((x - 12, y - 12, z - 12)) - 8"/>
                <measure xsi:type="lbw:Aggregate" name="momentum" kind="sum" value="density*velocity_z"/>
                """).forSteps(50).run();
        double volume = 24 * 24 * 24 * (1 + end.result("mean_order_parameter")) / 2;
        assertThat(end.result("momentum")).isCloseTo(1e-5 * volume * 50, withinPercentage(2));
    }

    /** A round wall meets a flat interface at 60° where that lies half a radius above its centre. */
    @Test
    void aStaircaseWallHasItsAngle() {
        Ending end = Trial.of("""
                <domain size="(36, 72)" origin="(0, -36)"/>
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="0" radius="24"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="fluids" viscosity="0.1" surfaceTension="0.03" initialShape="y - 12">
                  <condition xsi:type="fluid:WettingWall" on="ball" contactAngle="60[deg]"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="below" at="(30, -20)" value="pressure"/>
                <measure xsi:type="lbw:Probe" name="above" at="(30, 30)" value="pressure"/>
                """).forSteps(8000).run();
        // An error in the angle would bend the interface, over the 15 cells between the walls.
        double error = Math.toDegrees((end.result("below") - end.result("above")) * 15.2 / 0.03);
        assertThat(error).isCloseTo(0, within(4.0));
    }

    @ParameterizedTest
    @CsvSource({
        "W=1, cannot hold one under 2",
        "fluids.mobility=5, mobility is too high",
        "fluids.surfaceTension=1, times the highest"
    })
    void refusesWhatCannotRun(String settings, String message) {
        assertThat(Trial.ofExample("spinodal").with(settings).messages()).contains(message);
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial.ofExample("sheared-drop").with("R=18").forSteps(40).checkRepeatable();
        Trial.ofExample("spinodal")
                .with("domain.size=(32, 32, 32)")
                .in(Precision.FLOAT)
                .checkVectorised();
    }
}
