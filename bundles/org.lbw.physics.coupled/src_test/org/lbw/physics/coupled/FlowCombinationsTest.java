package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** Features of a flow that no example combines, against exact answers. */
class FlowCombinationsTest {
    private static final String SI = "units='SI'";
    private static final String SI_FLOAT = "units='SI' precision='float'";

    /** Oil between upright plates 2 mm apart, whose ends have given pressures. */
    private static final String RISER = """
            <domain size="(H, 2*H)" cellSize="H/12" timeStep="0.1*dx^2/nu"/>
            <physics xsi:type="fluid:Fluid" name="oil" viscosity="nu" density="rho" collision="TRT" acceleration="(0, -g)">
              <condition xsi:type="fluid:Pressure" on="ymin" pressure="top + lift"/>
              <condition xsi:type="fluid:Pressure" on="ymax" pressure="top"/>
              <gauge xsi:type="fluid:Throughflow" axis="y"/>
            </physics>
            <stop steps="2500"/>
            """;

    private static final String OIL = "H=2[mm]; nu=2e-4[m^2/s]; rho=870[kg/m^3]; g=9.81[m/s^2]; top=30[psi];";

    @Test
    void aPumpLiftsOilAgainstGravityUnderPressureInFloat() {
        Exact.of(SI_FLOAT, OIL + "lift=rho*g*2*H + 0.5[Pa]", RISER)
                .has("flow_rate", 0.5 / 4e-3 * 8e-9 / (12 * 870 * 2e-4), 0.011)
                .has("pressure_drop", 870 * 9.81 * 4e-3 + 0.5, 1e-9)
                .has("permeability", 4e-6 / 12, 0.011);
    }

    @Test
    void oilFallsBetweenEqualPressures() {
        Exact.of(SI, OIL + "lift=0[Pa]", RISER).has("flow_rate", -9.81 * 8e-9 / (12 * 2e-4), 0.011);
    }

    @Test
    void aSlopingDuctRunsByTheHeightBetweenItsEnds() {
        Exact.of("", "W=10; a=0.2; g=1e-5", """
                <domain size="(80, 32)"/>
                <body name="walls"><shape xsi:type="lbw:FormulaShape" value="W/2 - abs((y - 24)*cos(a) + x*sin(a))"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.15" collision="TRT" acceleration="(0, -g)">
                  <condition xsi:type="fluid:Pressure" on="xmin xmax" pressure="7"/>
                  <gauge xsi:type="fluid:Throughflow"/>
                </physics>
                <stop steps="4000"/>
                """).has("flow_rate", 1e-5 * Math.sin(0.2) * 1000 / (12 * 0.15), 0.04);
    }

    @Test
    void aBallInABasinThatIsOpenAboveAndBesideFeelsArchimedesForce() {
        Exact.of(SI_FLOAT, "R=3[cm]; p=760[mmHg]", """
                <domain size="(10[cm], 10[cm], 10[cm])" cellSize="5[mm]" timeStep="20[ms]"/>
                <body name="ball"><shape xsi:type="lbw:Sphere" centre="(4.6[cm], 5.1[cm], 4.9[cm])" radius="R"/></body>
                <physics xsi:type="fluid:Fluid" name="brine" viscosity="1e-4" density="1025" collision="cumulant" acceleration="(0, 0, -9.81)">
                  <condition xsi:type="fluid:Pressure" on="zmax xmax" pressure="p"/>
                </physics>
                <measure xsi:type="lbw:Aggregate" name="stirred" kind="max" value="mag(velocity)"/>
                <measure xsi:type="lbw:Probe" name="deep" at="(1[cm], 1[cm], 1[cm])" value="pressure - p"/>
                <stop steps="60"/>
                """)
                .has("ball_force_z", 1025 * 9.81 * 4 / 3 * Math.PI * 27e-6, 0.009)
                .has("deep", 1025 * 9.81 * 0.09, 1e-6)
                .near("stirred", 0, 1e-12);
    }

    @Test
    void aDamBearsTheWaterButNotTheAirAboveIt() {
        Exact.of(SI, "", """
                <domain size="(4, 10)" cellSize="0.5" timeStep="1"/>
                <physics xsi:type="fluid:Fluid" name="water" viscosity="0.01" density="1000" force="(0, -9810)">
                  <condition xsi:type="fluid:Pressure" on="ymax" pressure="1[atm]"/>
                  <gauge xsi:type="fluid:Forces" on="xmax" centre="(4, 0)"/>
                  <gauge xsi:type="fluid:Forces" on="ymin" prefix="floor_"/>
                </physics>
                <stop steps="10"/>
                """)
                .has("drag", 9810 * 100 / 2, 1e-9)
                .has("torque", -9810 * 1000 / 6.0, 1e-9)
                .has("floor_lift", -9810 * 40, 1e-9);
    }

    @Test
    void aFullTankThatIsShakenStaysAtRest() {
        Exact.of(SI, "a=20[m/s^2]; f=3[Hz]", """
                <domain size="(0.4, 0.2)" cellSize="0.02" timeStep="0.01"/>
                <physics xsi:type="fluid:Fluid" name="water" viscosity="1e-4" density="1000" initialPressure="2[bar]" acceleration="(a*sin(2*pi*f*t), -9.81[m/s^2])"/>
                <measure xsi:type="lbw:Probe" name="corner" at="(0.3, 0.05)" value="pressure - 2[bar]"/>
                <measure xsi:type="lbw:Aggregate" name="stirred" kind="max" value="mag(velocity)"/>
                <stop time="1.1"/>
                """)
                .has("corner", 1000 * (20 * Math.sin(6.6 * Math.PI) * 0.1 + 9.81 * 0.05), 1e-9)
                .near("stirred", 0, 1e-12);
    }

    @Test
    void aFarFieldUnderGravityTakesTheLevelOfTheOutlet() {
        Trial tunnel = Exact.trial("", "g=0; level=0", """
                <domain size="(60, 40)"/>
                <body name="post"><shape xsi:type="lbw:Sphere" centre="(25, 20)" radius="3"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.02" initialVelocity="(0.05, 0)" acceleration="(0, -g)">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(0.05, 0)"/>
                  <condition xsi:type="fluid:Equilibrium" on="ymin ymax" velocity="(0.05, 0)"/>
                  <condition xsi:type="fluid:Pressure" on="xmax" pressure="level"/>
                </physics>
                <stop steps="2000"/>
                """);
        Exact plain = Exact.of(tunnel);
        Exact.of(tunnel.with("g=0.01; level=5"))
                .has("post_force_x", plain.result("post_force_x"), 1e-9)
                .has("post_force_y", 0.01 * Math.PI * 9, 0.06);
    }

    @Test
    void aTunnelWithAnOutflowRunsAtTheLevelOfItsStart() {
        Trial tunnel = Trial.ofExample("wind-tunnel").with("N=40").forSteps(300);
        new Exact(tunnel.with("flow.initialPressure=100").run())
                .has("drag", tunnel.run().result("drag"), 1e-12);
    }

    @Test
    void halfASpinningPairOnAMirrorIsTheWhole() {
        String elements = """
                <domain size="(40, %d)" origin="(0, %d)"/>
                <body name="post"><shape xsi:type="lbw:Sphere" centre="(12.3, 0)" radius="4.2"/></body>
                <body name="upper"><shape xsi:type="lbw:Sphere" centre="(28, 5.3)" radius="3.6"/></body>
                %s
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" collision="TRT">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(0.01, 0)" ramp="200"/>
                  <condition xsi:type="fluid:Outflow" on="xmax"/>
                  <condition xsi:type="fluid:Wall" on="upper" rotation="0.004" centre="(28, 5.3)"/>
                  %s
                </physics>
                """;
        Ending whole = Trial.of(elements.formatted(
                        28,
                        -14,
                        "<body name='lower'><shape xsi:type='lbw:Sphere' centre='(28, -5.3)' radius='3.6'/></body>",
                        "<condition xsi:type='fluid:Wall' on='lower' rotation='-0.004' centre='(28, -5.3)'/>"))
                .forSteps(300)
                .run();
        new Exact(Trial.of(elements.formatted(14, 0, "", "<condition xsi:type='fluid:Slip' on='ymin'/>"))
                        .forSteps(300)
                        .run())
                .has("post_force_x", whole.result("post_force_x") / 2, 1e-7)
                .has("upper_force_y", whole.result("upper_force_y"), 1e-7);
    }

    @Test
    void aPorousChannelHasBrinkmansProfile() {
        Exact.of(SI, "H=1[mm]; K=(H/8)^2; mu=1e-3[Pa*s]; G=100[Pa/m]", """
                <domain size="(H/16, H)" cellSize="H/32" timeStep="0.2*dx^2/1e-6[m^2/s]" periodic="x"/>
                <physics xsi:type="fluid:Fluid" name="water" viscosity="1e-6" density="1000" collision="TRT" force="(G, 0) - mu/K*velocity">
                  <gauge xsi:type="fluid:Throughflow"/>
                </physics>
                <stop steps="1500"/>
                """)
                .has("permeability", 1e-6 / 64 * (1 - Math.tanh(4) / 4), 0.004);
    }

    @Test
    void aFilterWithAQuadraticDragIsMeasuredInItsZone() {
        Exact.of("", "U=0.001; a=1; b=2000", """
                <domain size="(16, 2)" periodic="y"/>
                <body name="filter" solid="false"><shape xsi:type="lbw:Box" from="(6, -1)" to="(10, 3)"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" collision="TRT" incompressible="true" force="-inside(filter)*(a + b*mag(velocity))*velocity">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(U, 0)" ramp="300"/>
                  <condition xsi:type="fluid:Pressure" on="xmax" pressure="3"/>
                  <gauge xsi:type="fluid:Throughflow" zone="filter"/>
                </physics>
                <stop steps="8000"/>
                """)
                .has("pressure_drop", 4 * 3e-3, 1e-7)
                .has("permeability", 0.1 / 3, 1e-7);
    }

    @Test
    void aWindOverATurningSeaMakesEkmansSpiral() {
        Exact.of("", "depth=8; nu=0.1; f=2*nu/depth^2", """
                <domain size="(1, 48, 1)" periodic="x z"/>
                <physics xsi:type="fluid:Fluid" name="sea" viscosity="nu" collision="TRT" acceleration="(f*velocity_z, -0.001, -f*velocity_x)">
                  <condition xsi:type="fluid:Wall" on="ymax" velocity="(0.01, 0, 0)"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="along" at="(0.5, 40.5, 0.5)" value="velocity_x/0.01"/>
                <measure xsi:type="lbw:Probe" name="across" at="(0.5, 40.5, 0.5)" value="velocity_z/0.01"/>
                <stop steps="16000"/>
                """)
                .has("along", Math.exp(-7.5 / 8) * Math.cos(7.5 / 8), 0.001)
                .has("across", -Math.exp(-7.5 / 8) * Math.sin(7.5 / 8), 0.003);
    }

    @Test
    void aDragIsOfSecondOrderInTimeAndStableAtAnyStrength() {
        Trial braked = Exact.trial("", "k=0.1; step=1", """
                <domain size="(2, 2)" timeStep="step" periodic="x y"/>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" initialVelocity="(0.01, 0)" acceleration="-k*velocity"/>
                <measure xsi:type="lbw:Aggregate" name="left" value="velocity_x/0.01"/>
                <stop time="20"/>
                """);
        double coarse = braked.run().result("left") - Math.exp(-2);
        assertThat(coarse / (braked.with("step=0.5").run().result("left") - Math.exp(-2)))
                .isCloseTo(4, within(0.02));
        assertThat(braked.with("k=1000").forSteps(5000).run().result("left")).isCloseTo(0, within(1e-8));
    }

    private static final String TUBE = """
            <domain size="(10, 14, 14)" periodic="%s"/>
            <body name="tube"><shape xsi:type="lbw:FormulaShape" value="5.3 - hypot(y - 7, z - 7.2)"/></body>
            <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.2" collision="TRT" incompressible="true" force="(%s, 0, 0)">
              %s
              <gauge xsi:type="fluid:Throughflow"/>
            </physics>
            <stop steps="700"/>
            """;

    @Test
    void aShortTubeBetweenPressuresIsAPieceOfALongOne() {
        Trial piece = Trial.of(
                TUBE.formatted(
                        "",
                        0,
                        "<condition xsi:type='fluid:Pressure' on='xmin' pressure='1e-4'/><condition xsi:type='fluid:Pressure' on='xmax'/>"));
        Trial endless = Trial.of(TUBE.formatted("x", 1e-5, ""));
        Exact.of(piece).has("flow_rate", Math.PI * Math.pow(5.3, 4) * 1e-5 / 1.6, 0.03);
        Exact.of(piece.with("flow.walls=staircase"))
                .has("flow_rate", endless.with("flow.walls=staircase").run().result("flow_rate"), 1e-5);
    }

    @Test
    void aRoundInletDeliversItsSpeedTimesItsTrueArea() {
        Exact.of(
                        Trial.of(
                                TUBE.formatted(
                                        "",
                                        0,
                                        "<condition xsi:type='fluid:Inflow' on='xmin' velocity='(0.002, 0, 0)' ramp='200'/><condition xsi:type='fluid:Pressure' on='xmax'/>")))
                .has("flow_rate", Math.PI * 5.3 * 5.3 * 0.002, 0.011);
    }

    @Test
    void aPulsingPressureOnALevelGivesWomersleysFlow() {
        double w = 2 * Math.PI / 4000;
        double a = 8 * Math.sqrt(w / 0.01 / 2);
        // |1 − tanh(z)/z| for z = a(1 + i).
        double re = (Math.sinh(2 * a) + Math.sin(2 * a)) / (Math.cosh(2 * a) + Math.cos(2 * a)) / (2 * a);
        double im = (Math.sin(2 * a) - Math.sinh(2 * a)) / (Math.cosh(2 * a) + Math.cos(2 * a)) / (2 * a);
        Exact.of("precision='float'", "period=4000", """
                <domain size="(12, 16)"/>
                <physics xsi:type="fluid:Fluid" name="blood" viscosity="0.01" collision="TRT" incompressible="true">
                  <condition xsi:type="fluid:Pressure" on="xmin" pressure="50 + 12e-6*sin(2*pi*t/period)"/>
                  <condition xsi:type="fluid:Pressure" on="xmax" pressure="50"/>
                  <gauge xsi:type="fluid:Throughflow"/>
                </physics>
                <measure xsi:type="lbw:Statistic" name="swing" kind="amplitude" of="flow_rate" after="5*period"/>
                <output seriesEvery="40"/>
                <stop steps="6*period"/>
                """).has("swing", 16 * 1e-6 / w * Math.hypot(1 - re, im), 0.003);
    }

    @Test
    void slitsInAPlateHaveTheirPermeabilityWhateverLiesBeforeAndBehind() {
        Trial plate = Exact.trial("", "pad=6; g=0", """
                <domain size="(40 + 2*pad, 12)" origin="(-pad, 0)" periodic="y"/>
                <body name="plate"><shape xsi:type="lbw:Box" from="(0, 0)" to="(40, 6)"/></body>
                <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.3" collision="TRT" acceleration="(-g, 0)">
                  <condition xsi:type="fluid:Inflow" on="xmin" velocity="(1e-4, 0)" ramp="500"/>
                  <condition xsi:type="fluid:Pressure" on="xmax"/>
                  <gauge xsi:type="fluid:Throughflow"/>
                </physics>
                <stop steps="6000"/>
                """);
        // Entering and leaving the slits costs as much as a few cells of their length.
        double permeability =
                Exact.of(plate).has("permeability", 36 / 12.0 / 2, 0.15).result("permeability");
        Exact.of(plate.with("pad=14; g=0.002")).has("permeability", permeability, 0.005);
    }
}
