package org.lbw.physics.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class DiffusionTest {
    @Test
    void theBlobsErrorIsOfSecondOrder() {
        Ending fine = Trial.ofExample("gaussian-blob").run();
        fine.checkExpectations();
        assertThat(Trial.ofExample("gaussian-blob").with("N=64").run().result("l2_error") / fine.result("l2_error"))
                .isGreaterThan(3.5);
    }

    @Test
    void aReactionInASlabHasTheExactFlux() {
        Trial.ofExample("reaction").with("N=40").run().checkExpectations();
    }

    @Test
    void reactionsAreOfSecondOrderInTimeAndLoseNothing() {
        Ending end = Trial.of("""
                <domain size="(3, 3, 3)"/>
                <physics xsi:type="diffusion:Diffusion" name="a" initialValue="1" source="-0.02*a.value^2"/>
                <physics xsi:type="diffusion:Diffusion" name="b" source="0.02*a.value^2"/>
                """).forSteps(50).run();
        assertThat(end.field("a.value")[0]).isCloseTo(0.5, within(2e-4));
        assertThat(end.result("a.total") + end.result("b.total")).isCloseTo(27, within(1e-12));
    }

    @Test
    void aGivenFluxCrossesTwoLayers() {
        Ending end = Trial.of("units='SI'", """
                <domain size="0.1" cellSize="0.005" timeStep="1"/>
                <physics xsi:type="diffusion:Diffusion" name="heat" unit="K" diffusivity="if(x > 0.05[m], 4e-5, 1e-5)">
                  <condition xsi:type="diffusion:FixedFlux" on="xmin" flux="0.002[K*m/s]"/>
                  <condition xsi:type="diffusion:FixedValue" on="xmax" value="300[K]"/>
                </physics>
                """).forSteps(8000).run();
        assertThat(end.field("value")[0]).isCloseTo(300 + 0.002 * (0.05 / 4e-5 + 0.0475 / 1e-5), within(1e-6));
    }

    @Test
    void roundWallsHaveTheirTrueShapeAndArea() {
        Ending end = Trial.of("""
                <domain size="(52, 52)" origin="(-26, -26)"/>
                <body name="outer"><shape xsi:type="lbw:FormulaShape" value="24.3 - mag((x, y))"/></body>
                <body name="inner"><shape xsi:type="lbw:Sphere" centre="0" radius="10.2"/></body>
                <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="0.5">
                  <condition xsi:type="diffusion:FixedFlux" on="inner" flux="0.01"/>
                  <condition xsi:type="diffusion:FixedValue" on="outer"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="between" at="(12, 12)" value="value"/>
                """).forSteps(3000).run();
        double flux = end.result("inner_flux");
        assertThat(flux).isCloseTo(2 * Math.PI * 10.2 * 0.01, withinPercentage(5));
        assertThat(end.result("between"))
                .isCloseTo(flux / Math.PI * Math.log(24.3 / Math.hypot(12, 12)), withinPercentage(0.5));
    }

    @Test
    void aStreamCarriesTheInletsValueOut() {
        Ending end = Trial.of("""
                <domain size="30"/>
                <physics xsi:type="diffusion:Diffusion" name="dye" diffusivity="0.05" velocity="0.1">
                  <condition xsi:type="diffusion:FixedValue" on="xmin" value="2"/>
                  <condition xsi:type="diffusion:Outlet" on="xmax"/>
                </physics>
                """).forSteps(1500).run();
        assertThat(end.result("xmax_flux")).isCloseTo(-0.2, within(1e-9));
        assertThat(end.result("total")).isCloseTo(60, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"D=0[m^2/s]; domain.timeStep=1, not positive everywhere", "fuel.source=fuel.value, mol"})
    void refusesWhatCannotRun(String settings, String message) {
        assertThat(Trial.ofExample("reaction").with(settings).messages()).contains(message);
    }

    @Test
    void repeatsOnVectorKernels() throws InterruptedException {
        Trial blob = Trial.ofExample("gaussian-blob").with("N=160; dye.source=-0.01*value");
        blob.forSteps(30).checkRepeatable();
        blob.checkVectorised();
    }
}
