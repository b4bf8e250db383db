package org.lbw.physics.twofluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class ChecksTest {
    private static final Trial TANK = Trial.of("units='SI'", """
            <domain size="(20[mm], 32[mm])" cellSize="1[mm]" timeStep="1[ms]"/>
            <body name="block"><shape xsi:type="lbw:Box" from="(6[mm], 5[mm])" to="(14[mm], 13[mm])"/></body>
            <physics xsi:type="twofluid:TwoFluid" name="f" density="1000" densityDifference="50" gravity="(0, -9.81)" surfaceTension="0.02" initialShape="y - 22[mm]">
              <condition xsi:type="fluid:Pressure" on="ymax" pressure="1[atm]"/>
            </physics>
            <measure xsi:type="lbw:Probe" name="deep" at="(1.5[mm], 5.5[mm])" value="pressure - 1[atm]"/>
            """).forSteps(1500);

    @ParameterizedTest
    @CsvSource({"f.acceleration=0, DOUBLE", "'f.acceleration=(0, -9.81)', FLOAT"})
    void layersUnderTheAtmosphereHaveTheirWholePressureAndBuoyancy(String settings, Precision precision) {
        Ending end = TANK.with(settings).in(precision).run();
        assertThat(end.result("deep")).isCloseTo(9.81 * (1000 * 0.0265 + 50 * 0.0165), withinPercentage(0.3));
        assertThat(end.result("block_force_y")).isCloseTo(1050 * 9.81 * 64e-6, withinPercentage(0.3));
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void aLargeDifferenceOfDensityIsSaidUnlessTheFlowCreeps() {
        Trial heavy = TANK.with("f.densityDifference=900").forSteps(100);
        assertThat(heavy.problems()).extracting(Problem::kind).containsExactly("model-range");
        assertThat(heavy.with("f.gravity=(0, -0.002)").run().warnings()).isEmpty();
    }

    @Test
    void oneFluidStaysNearlyPureAroundASpinningRodInAnOpenChannel() {
        Ending end = Trial.of("""
                <domain size="(40, 24)"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="(16.3, 12.2)" radius="5"/></body>
                <physics xsi:type="twofluid:TwoFluid" name="f" viscosity="0.05" initialOrderParameter="-1">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(0.005, 0)" ramp="300"/>
                  <condition xsi:type="fluid:Pressure" on="xmax" pressure="10"/>
                  <condition xsi:type="fluid:Wall" on="rod" centre="(16.3, 12.2)" rotation="0.004" ramp="300"/>
                </physics>
                <measure xsi:type="lbw:Aggregate" name="impurity" kind="max" value="abs(order_parameter + 1)"/>
                """).forSteps(1500).run();
        assertThat(end.result("impurity")).isLessThan(0.04);
    }

    @ParameterizedTest
    @CsvSource({"R=5, 200, resolution", "R=7, 8000, dissolving", "R=20; e=0.08; f.viscosity=0.01, 3000, resolution"})
    void saysWhereADropIsNoSharpOne(String settings, long steps, String kind) {
        Ending end = Trial.of("""
                <parameter name="R" value="20"/>
                <parameter name="e" value="0"/>
                <domain size="(32, 32)"/>
                <physics xsi:type="twofluid:TwoFluid" name="f" collision="MRT" surfaceTension="0.03" initialShape="hypot(x, y) - R*(1 + e*cos(2*atan2(y, x)))">
                  <condition xsi:type="fluid:Slip" on="xmin ymin"/>
                </physics>
                """).with(settings).forSteps(steps).run();
        assertThat(end.warnings()).extracting(Problem::kind).containsExactly(kind);
    }
}
