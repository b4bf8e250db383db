package org.lbw.physics.twofluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class WallForcesTest {
    @ParameterizedTest
    @CsvSource({"45, DOUBLE", "130, FLOAT"})
    void contactLinesPullAPlateAsWilhelmySays(double degrees, Precision precision) {
        Ending end = Trial.of("units='SI'", """
                <parameter name="angle" value="90"/>
                <domain size="(32[um], 40[um])" cellSize="1[um]" timeStep="2e-8[s]" periodic="x"/>
                <body name="plate"><shape xsi:type="lbw:Box" from="(12[um], 6[um])" to="(20[um], 34[um])"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="f" density="1000" viscosity="5e-6" surfaceTension="0.05" initialShape="y - 20[um]">
                  <condition xsi:type="fluid:WettingWall" on="plate" contactAngle="angle*1[deg]"/>
                  <gauge xsi:type="fluid:Forces" on="ymin ymax"/>
                </physics>
                """)
                .with("angle=" + degrees)
                .in(precision)
                .forSteps(4000)
                .run();
        // Laplace's pressure on the plate's ends adds to the pull.
        double exact = -2 * 0.05 * Math.cos(Math.toRadians(degrees)) * (1 + 8 / 24.0);
        assertThat(end.result("plate_force_y")).isCloseTo(exact, withinPercentage(4));
        assertThat(end.result("plate_force_y")).isCloseTo(-end.result("lift"), withinPercentage(0.5));
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void theTorqueOnABlockWithUnlikeSidesBalancesThatOnTheBox() {
        Ending end = Trial.of("""
                <domain size="(40, 40)"/>
                <body name="block"><shape xsi:type="lbw:Box" from="(14, 6)" to="(26, 34)"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="f" viscosity="0.15" surfaceTension="0.02" initialShape="y - 20">
                  <condition xsi:type="fluid:WettingWall" on="block" contactAngle="if(x > 20, 60, 120)*1[deg]"/>
                  <gauge xsi:type="fluid:Forces" on="xmin xmax ymin ymax" prefix="box_"/>
                  <gauge xsi:type="fluid:Forces" on="block"/>
                </physics>
                """).forSteps(2000).run();
        assertThat(end.result("torque")).isLessThan(-0.05).isCloseTo(-end.result("box_torque"), withinPercentage(5));
    }

    @Test
    void aBallInAnInterfaceIsHeldByWhatTheWallsFeel() {
        Ending end = Trial.of("""
                <domain size="(14, 28, 14)"/>
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="(0, 14, 0)" radius="7"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="f" viscosity="0.15" surfaceTension="0.02" initialShape="y - 14">
                  <condition xsi:type="fluid:WettingWall" on="ball" contactAngle="50[deg]"/>
                  <condition xsi:type="fluid:Slip" on="xmin xmax zmin zmax"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="below" at="(12, 1, 12)" value="pressure"/>
                <measure xsi:type="lbw:Probe" name="above" at="(12, 27, 12)" value="pressure"/>
                """).forSteps(1500).run();
        assertThat(end.result("ball_force_y"))
                .isCloseTo((end.result("below") - end.result("above")) * 14 * 14, withinPercentage(1.5));
    }

    @Test
    void aMirrorGivesHalfOfTheWholeCase() {
        Trial whole = Trial.of("""
                <domain size="(48, 36)" origin="(-24, 0)"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="(0, 15.2)" radius="5.6"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="f" viscosity="0.1" surfaceTension="0.02" contactAngle="60[deg]" initialShape="mag((x, y - 4)) - 14">
                  <condition xsi:type="fluid:Slip" on="xmin xmax"/>
                  <gauge xsi:type="fluid:Drop"/>
                </physics>
                """).forSteps(300);
        Ending all = whole.run();
        Ending half = whole.with("domain.size=(24, 36); domain.origin=0").run();
        for (String amount : List.of("rod_force_y", "drop_volume")) {
            assertThat(2 * half.result(amount)).isCloseTo(all.result(amount), withinPercentage(1e-8));
        }
        for (String same : List.of("kinetic_energy", "drop_y", "deformation", "contact_angle")) {
            assertThat(half.result(same)).isCloseTo(all.result(same), withinPercentage(1e-8));
        }
    }

    @Test
    void aDropAcrossPeriodicFacesHasItsPlaceAndShape() {
        Trial drop = Trial.of("""
                <parameter name="c" value="20"/>
                <domain size="(40, 40)" periodic="x y"/>
                <physics xsi:type="twofluid:TwoFluid" name="f" initialShape="sqrt(%1$s^2 + %2$s^2 + 0.5*%1$s*%2$s) - 11">
                  <gauge xsi:type="fluid:Drop"/>
                </physics>
                """.formatted(nearest("x"), nearest("y"))).forSteps(50);
        Ending corner = drop.with("c=3").run();
        assertThat(corner.result("drop_x")).isCloseTo(3, within(1e-9));
        assertThat(corner.result("drop_y")).isCloseTo(3, within(1e-9));
        assertThat(corner.result("deformation")).isCloseTo(drop.run().result("deformation"), within(1e-9));

        Ending layer =
                drop.with("c=3; f.initialShape=abs" + nearest("y") + " - 10").run();
        assertThat(layer.result("drop_y")).isCloseTo(3, within(1e-9));
        assertThat(layer.reason("drop_x")).contains("no end along the periodic x axis");
    }

    @Test
    void aDropKeepsUpWithAStreamWithoutTheMomentumCorrection() {
        Ending end = Trial.ofExample("carried-drop")
                .with("U=0.04; fluids.keepMomentum=false")
                .run();
        assertThat(end.result("drop_x")).isCloseTo(32, within(1.0));
    }

    /** The correction of the momentum must not take the walls' true pull for an error. */
    @Test
    void aGradientOfWettabilityDrivesADropAlongAPeriodicChannel() {
        Trial drop = Trial.of("""
                <domain size="(64, 24)" periodic="x"/>
                <physics xsi:type="twofluid:TwoFluid" name="f" surfaceTension="0.03" contactAngle="(90 - 30*sin(2*pi*(x - 32)/64))*1[deg]" initialShape="mag((x - 32, y)) - 12">
                  <gauge xsi:type="fluid:Drop"/>
                </physics>
                """).forSteps(1000);
        assertThat(drop.run().result("drop_x"))
                .isGreaterThan(33)
                .isEqualTo(drop.with("f.keepMomentum=false").run().result("drop_x"));
    }

    private static String nearest(String axis) {
        return "(%1$s - c - 40*round((%1$s - c)/40))".formatted(axis);
    }
}
