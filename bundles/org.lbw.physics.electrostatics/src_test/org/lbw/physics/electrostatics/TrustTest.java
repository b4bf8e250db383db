package org.lbw.physics.electrostatics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class TrustTest {
    private static final Trial LAYER = Trial.of("units='SI'", """
            <parameter name="zeta" value="200[mV]"/>
            <parameter name="bulk" value="0[V]"/>
            <parameter name="Vt" value="1[kB]*298[K]/1[e]"/>
            <parameter name="lam" value="10[nm]"/>
            <parameter name="eps" value="80[eps0]"/>
            <domain size="8*lam" cellSize="lam/100"/>
            <physics xsi:type="electrostatics:Electrostatics" name="e" permittivity="80" charge="-eps*Vt/lam^2*sinh((potential - bulk)/Vt)">
              <condition xsi:type="electrostatics:Electrode" on="xmin" potential="bulk + zeta"/>
            </physics>
            <measure xsi:type="lbw:Probe" name="gouy" at="lam" value="(potential - bulk)/(4*Vt*atanh(tanh(zeta/(4*Vt))*exp(-1)))"/>
            <measure xsi:type="lbw:Derived" name="grahame" value="xmin_charge/(2*eps*Vt/lam*sinh(zeta/(2*Vt)))"/>
            """).forSteps(1);

    @ParameterizedTest
    @CsvSource({"zeta=200[mV]", "zeta=-200[mV]; bulk=1000[V]"})
    void aStrongDoubleLayerFollowsGouyAndChapman(String settings) {
        Ending end = LAYER.with(settings).run();
        assertThat(end.result("gouy")).isCloseTo(1, within(2e-4));
        assertThat(end.result("grahame")).isCloseTo(1, within(0.02));
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void anUnresolvedLayerIsSaidWithItsError() {
        Ending end = LAYER.with("domain.cellSize=lam/20").run();
        assertThat(end.result("grahame")).isCloseTo(0.87, within(0.03));
        assertThat(end.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("about 13%");
    }

    @Test
    void aChargeOfTheWrongSignIsNamed() {
        assertThat(LAYER.with("domain.cellSize=lam/10; e.charge=eps*Vt/lam^2*sinh(potential/Vt)")
                        .divergence())
                .contains("check the sign");
    }

    @ParameterizedTest
    @CsvSource({"DOUBLE, 1e-7", "FLOAT, 0.04"})
    void theZeroOfPotentialDoesNotMatter(Precision precision, double percent) {
        Ending end = Trial.of("units='SI'", """
                <domain size="0.04" cellSize="0.001"/>
                <physics xsi:type="electrostatics:Electrostatics" name="e" permittivity="if(x > 0.02, 4, 1)">
                  <condition xsi:type="electrostatics:Electrode" on="xmin" potential="1000[V] + 500[V/s]*t"/>
                  <condition xsi:type="electrostatics:Electrode" on="xmax" potential="1001[V] + 500[V/s]*t"/>
                </physics>
                """).in(precision).forSteps(2).run();
        double capacitance = 8.8541878188e-12 / 0.025;
        assertThat(end.result("capacitance")).isCloseTo(capacitance, withinPercentage(percent));
        assertThat(end.result("energy")).isCloseTo(capacitance / 2, withinPercentage(percent));
        assertThat(end.field("potential")[0]).isCloseTo(2000.02, within(1e-3));
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void aChargedRodInAnElectrolyteHasTheBesselFunctionsPotential() {
        Ending end = Trial.of("""
                <domain size="(40, 40)"/>
                <body name="rod"><shape xsi:type="lbw:Sphere" centre="0" radius="10"/></body>
                <physics xsi:type="electrostatics:Electrostatics" name="e" charge="-potential/25" tolerance="1e-8">
                  <condition xsi:type="electrostatics:ChargedSurface" on="rod" charge="1"/>
                </physics>
                <measure xsi:type="lbw:Probe" name="near" at="(12, 9)" value="potential"/>
                """).forSteps(0).run();
        // σλ·K₀(r/λ)/K₁(R/λ), with K₀(3) and K₁(2).
        assertThat(end.result("near")).isCloseTo(5 * 0.0347395 / 0.1398659, withinPercentage(2));
    }

    @Test
    void aChargeWhoseFieldCanGoNowhereIsSaid() {
        Trial box = Trial.of("""
                <domain size="32"/>
                <physics xsi:type="electrostatics:Electrostatics" name="e" charge="exp(-(x - 16)^2/8)"/>
                """).forSteps(1);
        assertThat(box.run().warnings()).extracting(Problem::kind).containsExactly("charge-balance");
        assertThat(box.with("e.charge=x - 16").run().warnings()).isEmpty();
    }
}
