package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** Carried values in combinations that no example has, against exact answers. */
class HeatCombinationsTest {
    private static final String SI = "units='SI'";

    /** Half a channel 1 mm wide, with the mirror at ymax. */
    private static final String DUCT = """
            <domain size="(5*H, H/2)" cellSize="H/20" timeStep="0.15*dx^2/nu"/>
            <physics xsi:type="fluid:Fluid" name="water" viscosity="nu" density="1000" collision="TRT" incompressible="true">
              <condition xsi:type="fluid:Inflow" on="xmin" velocity="(6*U*y*(H - y)/H^2, 0)" ramp="1000*dt"/>
              <condition xsi:type="fluid:Pressure" on="xmax" pressure="1[atm]"/>
              <condition xsi:type="fluid:Slip" on="ymax"/>
            </physics>
            <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="D" velocity="water.velocity" initialValue="T0">
              <condition xsi:type="diffusion:FixedValue" on="xmin" value="T0"/>
              <condition xsi:type="diffusion:Outlet" on="xmax"/>
              %s
            </physics>
            <measure xsi:type="lbw:Aggregate" name="early" value="(value - T0)*velocity_x/U" where="0.6*dx > abs(x - 2*H)"/>
            <measure xsi:type="lbw:Aggregate" name="late" value="(value - T0)*velocity_x/U" where="0.6*dx > abs(x - 4*H)"/>
            <measure xsi:type="lbw:Probe" name="wall" at="(4*H, 0)" value="value - T0"/>
            <measure xsi:type="lbw:Derived" name="unbalanced" value="(xmin_flux + xmax_flux)/ymin_flux + 1"/>
            <stop steps="20000"/>
            """;

    private static final String WATER = "H=1[mm]; nu=1e-6[m^2/s]; U=4[mm/s]; D=1e-7[m^2/s]; T0=285[K]";

    @Test
    void aHotDuctHasGraetzsNusseltNumber() {
        Exact duct = Exact.of(
                        SI,
                        WATER,
                        DUCT.formatted("<condition xsi:type='diffusion:FixedValue' on='ymin' value='T0 + 50[K]'/>"))
                .near("unbalanced", 0, 1e-12);
        double nusselt = 40 * Math.log((50 - duct.result("early")) / (50 - duct.result("late"))) / 2;
        assertThat(nusselt).isCloseTo(7.541, withinPercentage(0.16));
    }

    @Test
    void aHeatedDuctHasTheNusseltNumberOfAConstantFluxInFloat() {
        Exact duct = Exact.of(
                "units='SI' precision='float'",
                WATER,
                DUCT.formatted("<condition xsi:type='diffusion:FixedFlux' on='ymin' flux='1e-3[K*m/s]'/>"));
        duct.near("unbalanced", 0, 5e-6)
                .has("wall", duct.result("late") + 1e-3 * 2e-3 / 1e-7 / 8.235, 0.005)
                .has("late", duct.result("early") + 1, 0.0012);
    }

    @Test
    void aPipeIsCooledThroughAHeatTransferCoefficient() {
        Exact.of("", "h=0.05; D=0.3", """
                <domain size="(40, 40)" origin="(-20.3, -20)"/>
                <body name="core"><shape xsi:type="lbw:Sphere" centre="0" radius="7.3"/></body>
                <body name="air"><shape xsi:type="lbw:FormulaShape" value="18.4 - hypot(x, y)"/></body>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="D" initialValue="320">
                  <condition xsi:type="diffusion:FixedValue" on="core" value="350"/>
                  <condition xsi:type="diffusion:FixedFlux" on="air" flux="h*(290 - value)"/>
                </physics>
                <stop steps="3000"/>
                """)
                .has("core_flux", 2 * Math.PI * 60 / (Math.log(18.4 / 7.3) / 0.3 + 1 / (0.05 * 18.4)), 0.003);
    }

    @Test
    void aSlabRadiatesFromItsSurface() {
        double wall = 500;
        for (int round = 0; round < 50; round++) {
            wall -= (1.2 / 0.05 * (900 - wall) - 5.67e-8 * (Math.pow(wall, 4) - 81e8)) / -80;
        }
        Exact.of(SI, "C=2e6[J/(m^3*K)]; sigma=5.67e-8[W/(m^2*K^4)]", """
                <domain size="5[cm]" cellSize="1[cm]" timeStep="100"/>
                <physics xsi:type="diffusion:Diffusion" name="brick" unit="K" diffusivity="1.2[W/(m*K)]/C" initialValue="300">
                  <condition xsi:type="diffusion:FixedValue" on="xmin" value="900"/>
                  <condition xsi:type="diffusion:FixedFlux" on="xmax" flux="sigma*((300[K])^4 - value^4)/C"/>
                </physics>
                <stop steps="600"/>
                """)
                .has("xmin_flux", 1.2 / 0.05 * (900 - wall) / 2e6, 1e-9);
    }

    @Test
    void whatACatalystTakesOfOneSpeciesItGivesOfAnother() {
        Exact cell = Exact.of("", "k=0.02", """
                <domain size="10"/>
                <physics xsi:type="diffusion:Diffusion" name="product" diffusivity="0.3">
                  <condition xsi:type="diffusion:FixedValue" on="xmin"/>
                  <condition xsi:type="diffusion:FixedFlux" on="xmax" flux="k*(fuel.value - product.value/2)"/>
                </physics>
                <physics xsi:type="diffusion:Diffusion" name="fuel" diffusivity="0.1">
                  <condition xsi:type="diffusion:FixedValue" on="xmin" value="1"/>
                  <condition xsi:type="diffusion:FixedFlux" on="xmax" flux="-k*(fuel.value - product.value/2)"/>
                </physics>
                <stop steps="5000"/>
                """);
        cell.has("product.xmax_flux", 1 / (50 + 100 + 10 / 0.6), 0.003)
                .has("fuel.xmax_flux", -cell.result("product.xmax_flux"), 1e-12);
    }

    @Test
    void aFluxOnABallCoversItsTrueArea() {
        Exact.of("", "", """
                <domain size="(18, 18, 18)"/>
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="(9.2, 8.9, 9.1)" radius="6.4"/></body>
                <physics xsi:type="diffusion:Diffusion" name="heat"><condition xsi:type="diffusion:FixedFlux" on="ball" flux="0.01"/></physics>
                <stop steps="10"/>
                """).has("total", 0.1 * 4 * Math.PI * 6.4 * 6.4, 0.017);
    }

    private static final String ROD = """
            <domain size="(40, 40)" periodic="x y"/>
            <body name="rod"><shape xsi:type="lbw:Sphere" centre="(c, c)" radius="7.3"/></body>
            <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1">
              <condition xsi:type="fluid:Wall" on="rod" rotation="0.006" centre="(c, c)"/>
            </physics>
            <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.004" velocity="flow.velocity" initialValue="%s">%s</physics>
            <measure xsi:type="lbw:Aggregate" name="off" kind="max" value="abs(value - 353)" where="9 > hypot(x - c, y - c)"/>
            <measure xsi:type="lbw:Statistic" name="made" kind="drift" of="total"/>
            <stop steps="403"/>
            """;

    @Test
    void aPlateauBesideASpinningRodStaysLevelAndNothingIsMade() {
        Trial rod =
                Exact.trial("", "c=20.2", ROD.formatted("353 - 60*clamp((hypot(x - c, y - c) - 19)/8, 0, 1)^2", ""));
        Exact.of(rod).near("off", 0, 1e-5).near("made", 0, 1e-9);
        Exact.of(rod.in(Precision.FLOAT)).near("off", 0, 1e-4).near("made", 0, 3e-3);
    }

    @Test
    void aHalfHeatedSpinningRodMayLieOnAPeriodicCorner() {
        Trial rod = Exact.trial(
                        "",
                        "c=20.2",
                        ROD.formatted(
                                "300", "<condition xsi:type='diffusion:FixedValue' on='rod' value='310 + x - c'/>"))
                .with("heat.diffusivity=0.05");
        Exact middle = Exact.of(rod);
        Exact.of(rod.with("c=0.2"))
                .has("rod_flux", middle.result("rod_flux"), 1e-7)
                .has("made", middle.result("made"), 1e-7);
    }

    @Test
    void grainsSettleThroughAShearedFluidToBoltzmannsProfile() {
        Exact.of("", "", """
                <domain size="(4, 20)" periodic="x"/>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1"><condition xsi:type="fluid:Wall" on="ymax" velocity="(0.05, 0)"/></physics>
                <physics xsi:type="diffusion:Diffusion" name="grains" diffusivity="0.1" initialValue="1" velocity="flow.velocity - (0, 0.01)"/>
                <measure xsi:type="lbw:Probe" name="low" at="(2, 2.5)" value="value"/>
                <stop steps="6000"/>
                """)
                .has("low", 2 * Math.exp(-0.25) / (1 - Math.exp(-2)), 0.003)
                .has("total", 80, 1e-12);
    }

    @Test
    void aGivenRotationInARoundVesselTurnsAWarmSpotAndLeavesTheRest() {
        Exact.of("", "w=2*pi/1600", """
                <domain size="(44, 44)" origin="(-22, -22)"/>
                <body name="vessel"><shape xsi:type="lbw:FormulaShape" value="21.2 - hypot(x, y)"/></body>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.004" magic="1/12" velocity="w*(-y, x)" initialValue="300 + exp(-((x - 9.5)^2 + (y - 0.5)^2)/18)"/>
                <measure xsi:type="lbw:Probe" name="spot" at="(-0.5, 9.5)" value="value - 300"/>
                <measure xsi:type="lbw:Probe" name="rim" at="(-14.5, -14.5)" value="value - 300"/>
                <stop steps="400"/>
                """)
                .has("spot", 9 / (9 + 2 * 0.004 * 400), 0.0015)
                .near("rim", 0, 1e-11);
    }

    @Test
    void aWarmBandSpreadsByTaylorsDispersionInFloat() {
        Exact.of("precision='float'", "H=12; U=0.04; D=0.04; k=2*pi/400", """
                <domain size="(400, H)" periodic="x"/>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.2" collision="TRT" force="(12*0.2*U/H^2, 0)"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="D" magic="1/12" velocity="flow.velocity" initialValue="310 + 0.1*cos(k*x)"/>
                <measure xsi:type="lbw:Aggregate" name="left" kind="rms" value="value - 310"/>
                <measure xsi:type="lbw:Statistic" name="rate" kind="decayRate" of="left" after="1000"/>
                <stop steps="4000"/>
                """)
                .has("rate", 0.04 * (1 + 144 / 210.0) * Math.pow(2 * Math.PI / 400, 2), 0.05);
    }

    @Test
    void airInATallSlotRisesWithTheCubicProfileUnderItsWholeWeight() {
        Exact.of(SI, "L=4[mm]; g=9.81[m/s^2]; beta=1/300[K]; nu=1.5e-5[m^2/s]", """
                <domain size="(L, 6*L)" cellSize="L/14" timeStep="0.15*dx^2/nu"/>
                <physics xsi:type="fluid:Fluid" name="air" viscosity="nu" density="1.2" collision="TRT" initialPressure="1[atm]" acceleration="(0, -g*(1 - beta*(heat.value - 0[degC])))"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="degC" diffusivity="nu/0.7" velocity="air.velocity" initialValue="25[degC]">
                  <condition xsi:type="diffusion:FixedValue" on="xmin" value="30[degC]"/>
                  <condition xsi:type="diffusion:FixedValue" on="xmax" value="20[degC]"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="rising" at="(L/4, 3*L)" value="velocity_y"/>
                <stop steps="3000"/>
                """)
                .has("rising", 9.81 / 300 * 10 * 16e-6 / 1.5e-5 / 128, 1e-4);
    }

    @Test
    void aReactorWithAFluxAtItsInletHasDanckwertsConversion() {
        double a = Math.sqrt(1 + 4 * 0.0005 * 0.2 / (0.02 * 0.02));
        double left =
                4 * a * Math.exp(2) / (Math.pow(1 + a, 2) * Math.exp(2 * a) - Math.pow(1 - a, 2) * Math.exp(-2 * a));
        Exact.of("", "", """
                <domain size="(40, 2)" periodic="y"/>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" initialVelocity="(0.02, 0)">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(0.02, 0)"/>
                  <condition xsi:type="fluid:Pressure" on="xmax"/>
                </physics>
                <physics xsi:type="diffusion:Diffusion" name="feed" diffusivity="0.2" velocity="flow.velocity" source="-0.0005*value">
                  <condition xsi:type="diffusion:FixedFlux" on="xmin" flux="0.02"/>
                  <condition xsi:type="diffusion:Outlet" on="xmax"/>
                </physics>
                <stop steps="15000"/>
                """).has("xmax_flux", -0.04 * left, 6e-4).has("xmin_flux", 0.04, 1e-9);
    }

    @Test
    void blowingThroughAHotWallGivesAnExponentialProfileAndItsFlux() {
        Exact.of("", "", """
                <domain size="(2, 24)" periodic="x"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.1" velocity="flow.velocity" initialValue="280">
                  <condition xsi:type="diffusion:FixedValue" on="ymin" value="280"/>
                  <condition xsi:type="diffusion:FixedValue" on="ymax" value="380"/>
                </physics>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" initialVelocity="(0, 0.01)">
                  <condition xsi:type="fluid:Inflow" on="ymin" velocity="(0, 0.01)"/>
                  <condition xsi:type="fluid:Inflow" on="ymax" velocity="(0.03, 0.01)"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="rise" at="(1, 16.5)" value="value - 280"/>
                <stop steps="8000"/>
                """)
                .has("rise", 100 * Math.expm1(1.65) / Math.expm1(2.4), 0.003)
                .has("ymin_flux", 0.02 * (280 - 100 / Math.expm1(2.4)), 1e-4);
    }

    /** The interpolation across the planes smooths the wave by a further 3%. */
    @Test
    void slidingPlanesShearAWarmWaveAsKelvinFound() {
        Exact.of("", "rate=0.001; k=2*pi/32", """
                <domain size="(32, 32)" periodic="x y"/>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" planeSpeed="32*rate" initialVelocity="(rate*(y - 16), 0)"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.02" magic="1/12" velocity="flow.velocity" initialValue="293 + cos(k*x)"/>
                <measure xsi:type="lbw:Aggregate" name="left" kind="rms" value="value - 293"/>
                <stop steps="1000"/>
                """)
                .has("left", Math.sqrt(0.5) * Math.exp(-20 * Math.pow(2 * Math.PI / 32, 2) * 4 / 3), 0.05)
                .has("total", 293 * 1024, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"twofluid:TwoFluid'", "liquidgas:LiquidGas' temperature='0.85'"})
    void aDropThatRoundsItselfLeavesAUniformTemperatureUniform(String physics) {
        Ending end = Trial.of("""
                <domain size="(40, 40)" periodic="x y"/>
                <physics xsi:type='%s name="flow" viscosity="0.1" initialShape="hypot(x - 20, (y - 20)*1.4) - 13"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.01" velocity="flow.velocity" initialValue="300"/>
                """.formatted(physics)).forSteps(200).run();
        assertThat(end.field("value")).containsOnly(300);
    }
}
