package org.lbw.physics.coupled;

import static org.junit.jupiter.api.Assertions.assertAll;

import org.lbw.runs.kit.Invariance;

/** Two fluids, and liquid and gas. */
class TwoPhaseInvarianceTest {
    private static final String TWO_FLUIDS = """
            xsi:type="twofluid:TwoFluid" density="1.2[kg/m^3]" surfaceTension="0.01[N/m]" viscosityRatio="$random(0.5, 2)" \
            densityDifference="0.05[kg/m^3]" gravity="$vector(-1e-4, 0)[m/s^2]" mobility="0.3[m^3*s/kg]"\
            """;
    private static final String LIQUID_AND_GAS = """
            xsi:type="liquidgas:LiquidGas" criticalDensity="1.2[kg/m^3]" temperature="$random(0.8, 0.9)" \
            surfaceTension="0.01[N/m]" acceleration="$vector(-1e-5, 0)[m/s^2]"\
            """;

    @Seeded
    void twoFluidsAtASpinningRod(long seed) {
        checkDropOnARod(seed, TWO_FLUIDS);
    }

    @Seeded
    void liquidAndGasAtASpinningRod(long seed) {
        checkDropOnARod(seed, LIQUID_AND_GAS);
    }

    @Seeded
    void halfOfTwoFluids(long seed) {
        checkHalfADrop(seed, TWO_FLUIDS);
    }

    @Seeded
    void halfOfLiquidAndGas(long seed) {
        checkHalfADrop(seed, LIQUID_AND_GAS);
    }

    @Seeded
    void layersSettleAlikeWithHalfTheTimeStep(long seed) {
        assertAll(
                () -> checkSlabWithHalfTheStep(seed, TWO_FLUIDS), () -> checkSlabWithHalfTheStep(seed, LIQUID_AND_GAS));
    }

    @Seeded
    void aFingerEntersAChannel(long seed) {
        Invariance flow =
                Invariance.of(seed, "26 14", 100, """
                <parameter name="p0" value="0[Pa]"/>
                <body name="post"><shape xsi:type="lbw:Sphere" centre="$point($random(12, 14), 7.3)" radius="3.1[m]"/></body>
                <physics name="flow" %s contactAngle="$random(60, 120)[deg]" inflowOrderParameter="1" initialShape="($x - 9)[m]">
                  <condition xsi:type="fluid:Inflow" on="$xmin" ramp="60[s]" velocity="$vector(2e-4*$y*(14 - $y), 0)[m/s]"/>
                  <condition xsi:type="fluid:Pressure" on="$xmax" pressure="p0"/>
                </physics>
                <field name="excess" value="pressure - p0"/>
                """.formatted(TWO_FLUIDS)).axial("vorticity");
        assertAll(
                flow::checkMirrored,
                // The corner between the inlet and a wall differs by 3e-6.
                flow.within(1e-5)::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.ignoring("pressure").checkIndependentOf("p0=100"),
                () -> flow.ignoring("pressure", "excess").within(1e-3).checkInFloat("p0=100"));
    }

    private static void checkDropOnARod(long seed, String physics) {
        Invariance flow = Invariance.of(seed, "26p 22p", 100, """
                <parameter name="a" value="$random(12, 14)"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point(a, 11.2)" radius="$random(3.5, 4.5)[m]"/></body>
                <physics name="flow" %s collision="$either(BGK, TRT, MRT)" viscosity="0.15[m^2/s]"
                    initialShape="(hypot($x - 16, $y - 12) - 6)[m]">
                  <condition xsi:type="fluid:WettingWall" on="rod" contactAngle="$random(60, 120)[deg]"
                      centre="$point(a, 11.2)" rotation="$axial(0.002)[1/s]"/>
                  <gauge xsi:type="fluid:Forces" centre="$point(a, 11.2)"/>
                </physics>
                """.formatted(physics))
                .axial("vorticity", "torque", "mean_torque")
                .ignoring("drag", "lift", "mean_drag", "mean_lift");
        assertAll(
                flow::checkShifted,
                flow::checkMirrored,
                flow::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.checkConserved("mass"),
                () -> flow.within(1e-3).checkInFloat());
    }

    private static void checkSlabWithHalfTheStep(long seed, String physics) {
        Invariance.of(seed, "48", 6000, """
                <physics name="flow" %s viscosity="0.15[m^2/s]" initialShape="($x - $random(20, 28))[m]"/>
                """.formatted(physics.replaceAll("vector\\((.*), 0\\)", "vector($1)")))
                .ignoring("velocity", "kinetic_energy", "vorticity", "chemical_potential")
                .within(0.01)
                .checkHalfTheTimeStep();
    }

    private static void checkHalfADrop(long seed, String physics) {
        Invariance.of(seed, "26 24", 100, """
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point($random(9, 11), 12)" radius="$random(3.5, 4.5)[m]"/></body>
                <physics name="flow" %s contactAngle="$random(60, 120)[deg]" initialShape="(hypot($x - 16, $y - 12) - 6)[m]">
                  $mirror(<condition xsi:type="fluid:Slip" on="ymin"/>)
                </physics>
                """.formatted(physics)).checkHalf('y', "mass", "rod_force_x");
    }
}
