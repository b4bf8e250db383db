package org.lbw.physics.coupled;

import static org.junit.jupiter.api.Assertions.assertAll;

import org.lbw.runs.kit.Invariance;

/** The fluid, alone and with the heat that it carries. */
class FlowInvarianceTest {
    private static final String METHOD = """
            collision="$either(BGK, TRT, regularised, MRT)" incompressible="$either(true, false)" \
            walls="$either(linear, central, staircase)" density="1.3[kg/m^3]" viscosity="$random(0.06, 0.15)[m^2/s]"\
            """;

    private static Invariance flow(long seed, String box, long steps, String template) {
        return Invariance.of(seed, box, steps, template.replace("METHOD", METHOD))
                .axial("vorticity", "torque", "mean_torque");
    }

    @Seeded
    void aSpinningRodAndAPlateInAPeriodicBox(long seed) {
        Invariance flow = flow(seed, "20p 16p", 100, """
                <parameter name="a" value="$random(9, 11)"/>
                <parameter name="b" value="$random(7, 9)"/>
                <parameter name="p0" value="0[Pa]"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point(a, b)" radius="$random(3, 4)[m]"/></body>
                <body name="plate"><shape xsi:type="lbw:FormulaShape" value="max(abs($x - 4) - 1.8, abs($y - 2.9) - 1.2)"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD initialPressure="p0"
                    acceleration="$vector($random(0.5, 1)*1e-4, 5e-5*sin(2*pi*$x/20))[m/s^2]">
                  <condition xsi:type="fluid:Wall" on="rod" centre="$point(a, b)" ramp="30[s]"
                      rotation="$axial($random(0.003, 0.008))[1/s]"/>
                  <gauge xsi:type="fluid:Forces" on="rod" centre="$point(a, b)"/>
                </physics>
                <field name="excess" value="pressure - p0"/>
                """).ignoring("drag", "lift", "mean_drag", "mean_lift");
        assertAll(
                flow::checkShifted,
                flow::checkMirrored,
                flow::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.checkConserved("mass"),
                () -> flow.ignoring("pressure").checkIndependentOf("p0=100"),
                () -> flow.ignoring("pressure", "excess").within(1e-4).checkInFloat("p0=100"));
    }

    /** With two relaxation times, a steady flow depends on the Reynolds number alone. */
    @Seeded
    void aSteadyFlowDoesNotDependOnTheTimeStep(long seed) {
        Invariance.of(seed, "16p 14p", 3000, """
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point(8, $random(6, 8))" radius="$random(3, 4)[m]"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" collision="TRT" incompressible="true" viscosity="0.2[m^2/s]"
                    walls="$either(central, staircase)" acceleration="$vector($random(1, 2)*1e-4, 5e-5)[m/s^2]"/>
                """)
                .ignoring("density")
                .within(1e-3)
                .checkHalfTheTimeStep();
    }

    @Seeded
    void aStreamPastAPostUnderGravity(long seed) {
        Invariance flow = flow(seed, "24 14", 200, """
                <parameter name="p0" value="0[Pa]"/>
                <parameter name="g" value="0[m/s^2]"/>
                <body name="post">
                  <shape xsi:type="lbw:Sphere" centre="$point($random(8, 11), $random(6, 8))" radius="$random(2.5, 3.5)[m]"/>
                </body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD acceleration="$vector(0*g, -g)">
                  <condition xsi:type="fluid:Inflow" on="$xmin" ramp="80[s]" velocity="$vector(4e-4*$y*(14 - $y), 0)[m/s]"/>
                  <condition xsi:type="fluid:$either(Pressure, Equilibrium)" on="$xmax"
                      pressure="p0 - 1.3[kg/m^3]*g*($y - 7)[m]"/>
                  <condition xsi:type="fluid:$either(Wall, Slip)" on="$ymax"/>
                </physics>
                <field name="excess" value="pressure - p0 + 1.3[kg/m^3]*g*($y - 7)[m]"/>
                """);
        assertAll(
                flow::checkMirrored,
                flow::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.ignoring("pressure").checkIndependentOf("p0=100"),
                () -> flow.ignoring("pressure", "post_force").checkIndependentOf("g=0.01"),
                () -> flow.ignoring("pressure", "excess").within(1e-4).checkInFloat("p0=100"));
    }

    @Seeded
    void aSpinningBallInADuct(long seed) {
        Invariance flow = flow(seed, "12p 10 9p", 50, """
                <parameter name="a" value="$random(5, 7)"/>
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="$point(a, 4.8, 4.4)" radius="$random(2.4, 3)[m]"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD lattice="$either(D3Q15, D3Q19, D3Q27)"
                    force="$vector(1e-4, 0, $random(-1, 1)*1e-4)[N/m^3]">
                  <condition xsi:type="fluid:Wall" on="ball" centre="$point(a, 4.8, 4.4)" rotation="0.005[1/s]"
                      axis="$axial($random(-1, 1), 0.5, $random(-1, 1))"/>
                  <condition xsi:type="fluid:Wall" on="$ymax" velocity="$vector(0.02, 0, -0.01)[m/s]"/>
                </physics>
                """);
        assertAll(
                flow::checkShifted,
                flow::checkMirrored,
                flow::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.checkConserved("mass"));
    }

    @Seeded
    void halfOfAWarmPostInAStream(long seed) {
        Invariance flow = flow(seed, "22 16", 150, """
                <body name="post"><shape xsi:type="lbw:Sphere" centre="$point($random(8, 11), 8)" radius="$random(3, 4)[m]"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD>
                  <condition xsi:type="fluid:Inflow" on="$xmin" ramp="80[s]" velocity="$vector(3e-4*$y*(16 - $y), 0)[m/s]"/>
                  <condition xsi:type="fluid:Pressure" on="$xmax"/>
                  $mirror(<condition xsi:type="fluid:Slip" on="ymin"/>)
                </physics>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="0.08[m^2/s]" velocity="velocity">
                  <condition xsi:type="diffusion:FixedValue" on="$xmin"/>
                  <condition xsi:type="diffusion:FixedValue" on="post" value="40[K]"/>
                  <condition xsi:type="diffusion:Outlet" on="$xmax"/>
                </physics>
                """);
        flow.checkHalf('y', "post_force_x", "mass", "post_flux", "total", "xmax_flux");
    }

    @Seeded
    void heatBesideASpinningRod(long seed) {
        Invariance flow = flow(seed, "18p 16", 100, """
                <parameter name="a" value="$random(8, 10)"/>
                <parameter name="T0" value="0[K]"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="$point(a, 7.7)" radius="$random(3, 4)[m]"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD acceleration="$vector(2e-5, 1e-5)[m/(s^2*K)]*(value - T0)">
                  <condition xsi:type="fluid:Wall" on="rod" centre="$point(a, 7.7)" rotation="$axial(0.008)[1/s]"/>
                </physics>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="$random(0.03, 0.1)[m^2/s]"
                    velocity="velocity" initialValue="T0 + 3[K]*sin(2*pi*$x/18)^2*$y/16"/>
                <field name="rise" value="value - T0"/>
                """).within(2e-8);
        assertAll(
                flow::checkShifted,
                flow::checkMirrored,
                flow::checkAxesSwapped,
                flow::checkInSi,
                () -> flow.within(1e-9).checkConserved("mass", "total"),
                () -> flow.ignoring("value", "total").checkIndependentOf("T0=293.15"),
                () -> flow.ignoring("value", "total").within(1e-3).checkInFloat("T0=293.15"));
    }

    @Seeded
    void heatThatAStreamCarriesAway(long seed) {
        Invariance flow = flow(seed, "20 12", 4000, """
                <parameter name="T0" value="0[K]"/>
                <body name="post"><shape xsi:type="lbw:Sphere" centre="$point($random(7, 9), 5.8)" radius="$random(2.5, 3)[m]"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" METHOD>
                  <condition xsi:type="fluid:Inflow" on="$xmin" ramp="200[s]" velocity="$vector(8e-4*$y*(12 - $y), 0)[m/s]"/>
                  <condition xsi:type="fluid:Pressure" on="$xmax"/>
                </physics>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="0.05[m^2/s]" velocity="velocity"
                    initialValue="T0">
                  <condition xsi:type="diffusion:FixedValue" on="$xmin" value="T0"/>
                  <condition xsi:type="diffusion:FixedValue" on="post" value="T0 + 40[K]"/>
                  <condition xsi:type="diffusion:FixedFlux" on="$ymin" flux="0.002[m/s]*(T0 - value)"/>
                  <condition xsi:type="diffusion:Outlet" on="$xmax"/>
                </physics>
                <field name="rise" value="value - T0"/>
                """);
        assertAll(
                flow::checkAxesSwapped,
                () -> flow.within(1e-6).checkBalanced("xmin_flux", "xmax_flux", "ymin_flux", "post_flux"),
                () -> flow.ignoring("value", "total", "xmin_flux", "xmax_flux").checkIndependentOf("T0=293.15"));
    }
}
