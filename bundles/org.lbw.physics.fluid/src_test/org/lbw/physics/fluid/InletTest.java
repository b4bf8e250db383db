package org.lbw.physics.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.lbw.runs.kit.Trial;

/** An inflow that states a speed or a flow rate, against the flow that is measured further on. */
class InletTest {
    private static Trial duct(String size, String bodies, String inlet) {
        return Trial.of(
                "units='SI'",
                "<domain size='" + size + "[mm]' cellSize='1[mm]' timeStep='0.1[s]'/>" + bodies
                        + """
                <physics xsi:type="fluid:Fluid" name="flow" collision="TRT" viscosity="1.5e-6" density="1000">
                  <condition xsi:type="fluid:Inflow" INLET ramp="20[s]"/>
                  <condition xsi:type="fluid:Pressure" on="xmin"/>
                  <gauge xsi:type="fluid:Throughflow" axis="x"/>
                </physics>
                """.replace("INLET", inlet));
    }

    private static double flow(Trial trial) {
        return -trial.forSteps(2500).run().result("flow_rate");
    }

    @Test
    void aSpeedPointsIntoTheFluid() {
        assertThat(duct("(16, 9)", "", "on='xmax' speed='0.1[mm/s]'")
                        .forSteps(300)
                        .run()
                        .field("velocity_x"))
                .containsExactly(duct("(16, 9)", "", "on='xmax' velocity='(-0.1, 0)[mm/s]'")
                        .forSteps(300)
                        .run()
                        .field("velocity_x"));
    }

    @Test
    void aFlowRateIsDeliveredBetweenWalls() {
        assertThat(flow(duct("(12, 7, 6)", "", "on='xmax' flowRate='0.2[mL/min]'")))
                .isCloseTo(0.2e-6 / 60, withinPercentage(0.01));
    }

    @Test
    void aFlowRateIsDeliveredThroughACurvedOpening() {
        Trial pipe = duct(
                "(12, 12, 12)",
                "<body name='pipe'><shape xsi:type='lbw:FormulaShape' value='4.7[mm] - hypot(y - 6.2[mm], z - 5.9[mm])'/></body>",
                "on='xmax' flowRate='0.3[mL/min]'");
        assertThat(flow(pipe)).isCloseTo(0.3e-6 / 60, withinPercentage(0.5));
    }

    @Test
    void facesAndBodiesShareOneFlowRate() {
        String source =
                "<body name='jet'><shape xsi:type='lbw:Sphere' centre='(20.3, 10.1)[mm]' radius='4[mm]'/></body>";
        assertThat(flow(duct("(30, 20)", source, "on='jet xmax' flowRate='1[mm^2/s]'")))
                .isCloseTo(1e-6, withinPercentage(0.1));
        // The gauge is half a cell before the outlet, where a hundredth of the 50 cells of inlet is still to come.
        assertThat(flow(duct("(30, 20)", "", "on='ymax xmax' flowRate='1[mm^2/s]'")))
                .isCloseTo(0.99e-6, withinPercentage(0.1));
        assertThat(flow(duct("(30, 20)", source, "on='jet' speed='0.05[mm/s]'")))
                .isCloseTo(2 * Math.PI * 4e-3 * 5e-5, withinPercentage(2));
    }

    @Test
    void theSpeedOfAFlowRateIsKnownBeforeTheRun() {
        String half = "<body name='step'><shape xsi:type='lbw:Box' from='(8, 0)[mm]' to='(16, 5)[mm]'/></body>";
        assertThat(duct("(16, 10)", half, "on='xmax' flowRate='15[mm^2/s]'").messages())
                .contains("Mach number is 0.52");
    }

    @Test
    void itTakesExactlyOneWayOfSayingHowMuchEnters() {
        assertThat(duct("(16, 9)", "", "on='xmax'").messages()).contains("does not say how much enters");
        assertThat(duct("(16, 9)", "", "on='xmax' speed='1e-4' flowRate='1e-6'").messages())
                .contains("speed and flowRate set the same thing");
        assertThat(duct("(16, 9)", "", "on='xmax' flowRate='1[mL/s]'").messages())
                .contains("m^2/s");
    }
}
