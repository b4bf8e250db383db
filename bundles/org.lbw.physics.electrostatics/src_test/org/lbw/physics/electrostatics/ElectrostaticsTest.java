package org.lbw.physics.electrostatics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class ElectrostaticsTest {
    private static final Trial SINES = Trial.of("""
            <parameter name="N" value="16"/>
            <domain size="(1, 1)" cellSize="1/N"/>
            <physics xsi:type="electrostatics:Electrostatics" name="static" charge="2*pi^2*sin(pi*x)*sin(pi*y)">
              <condition xsi:type="electrostatics:Electrode" on="xmin xmax ymin ymax"/>
            </physics>
            <measure xsi:type="lbw:Aggregate" name="error" kind="rms" value="2*(potential - sin(pi*x)*sin(pi*y))"/>
            """).forSteps(0);

    @ParameterizedTest
    @CsvSource({"capacitor, N=16", "coaxial, N=64"})
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    @Test
    void hasTheFivePointLaplaciansErrorAfterIterationsThatGrowWithTheSide() {
        Ending coarse = SINES.run();
        Ending fine = SINES.with("N=64").run();
        assertThat(coarse.result("error")).isCloseTo(Math.pow(Math.PI / 16, 2) / 12, withinPercentage(1));
        assertThat(fine.result("error")).isCloseTo(Math.pow(Math.PI / 64, 2) / 12, withinPercentage(1));
        assertThat(fine.result("iterations") / coarse.result("iterations")).isBetween(3.0, 4.5);
        assertThat(fine.result("energy")).isCloseTo(Math.PI * Math.PI / 4, withinPercentage(0.1));
        assertThat(fine.result("charge")).isCloseTo(-8, withinPercentage(0.1));
    }

    @Test
    void convergesInSinglePrecision() {
        assertThat(SINES.with("N=64").in(Precision.FLOAT).forSteps(3).run().result("error"))
                .isLessThan(4e-4);
    }

    @Test
    void aChargedSurfaceBehindADielectricZoneIn3d() {
        Ending end = Trial.of("units='SI'", """
                <domain size="(0.02, 0.003, 0.003)" cellSize="0.001"/>
                <body name="glass" solid="false"><shape xsi:type="lbw:Box" from="0" to="(0.01, 1, 1)"/></body>
                <physics xsi:type="electrostatics:Electrostatics" name="static" permittivity="if(inside(glass), 5, 1)">
                  <condition xsi:type="electrostatics:ChargedSurface" on="xmin" charge="1e-9"/>
                  <condition xsi:type="electrostatics:Electrode" on="xmax"/>
                </physics>
                """).forSteps(0).run();
        double field = 1e-9 / 8.8541878e-12;
        assertThat(end.field("electric_field_x")[2]).isCloseTo(field / 5, withinPercentage(1e-4));
        assertThat(end.result("energy")).isCloseTo(0.5 * 9e-15 * field * 0.012, withinPercentage(1e-4));
    }

    @Test
    void aPeriodicBoxFollowsAChargeThatMoves() {
        Ending end = Trial.of("""
                <domain size="64" periodic="x"/>
                <physics xsi:type="electrostatics:Electrostatics" name="static" charge="0.3 + sin(2*pi*(x - t)/64)"/>
                <measure xsi:type="lbw:Aggregate" name="error" kind="max" value="abs(potential*(2*pi/64)^2 - sin(2*pi*(x - t)/64))"/>
                """).forSteps(5).run();
        assertThat(end.result("error")).isLessThan(1e-3);
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial cable = Trial.ofExample("coaxial").with("N=140; static.tolerance=1e-5");
        cable.checkRepeatable();
        cable.checkVectorised();
    }
}
