package org.lbw.physics.quantum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.model.problem.Problem;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

class ChecksTest {
    private static List<String> kinds(Ending end) {
        return end.warnings().stream().map(Problem::kind).toList();
    }

    @Test
    void anElectronInAFieldFallsFreelyUntilItsWavesGetTooShort() {
        Trial fall = Trial.of("units='SI'", """
                <parameter name="F" value="0.01[eV]/1[nm]"/>
                <domain size="100[nm]" cellSize="0.2[nm]" timeStep="0.25[fs]"/>
                <physics xsi:type="quantum:Quantum" name="e" potential="5[eV] - F*x" initialAmplitude="exp(-((x - 15[nm])/5[nm])^2)"/>
                <measure xsi:type="lbw:Derived" name="ratio" value="(position - 15[nm])/(F*t^2/2[me])"/>
                """);
        Ending early = fall.forSteps(200).run();
        assertThat(early.result("ratio")).isCloseTo(1, within(0.02));
        assertThat(kinds(early)).isEmpty();
        Ending late = fall.forSteps(1100).run();
        assertThat(late.result("ratio")).isLessThan(0.96);
        assertThat(kinds(late)).containsExactly("resolution");
    }

    @Test
    void aThinLayerSaysWhatItReflects() {
        Trial packet = Trial.of("""
                <parameter name="w" value="15"/>
                <domain size="500" timeStep="0.5"/>
                <physics xsi:type="quantum:Quantum" name="e" initialAmplitude="exp(-((x - 300)/50)^2)" initialPhase="0.2*x">
                  <condition xsi:type="quantum:Absorbing" on="xmax" width="w"/>
                </physics>
                """).forSteps(2000);
        Ending thin = packet.run();
        assertThat(thin.result("norm")).isCloseTo(0.14, within(0.02));
        assertThat(thin.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("about 14%");
        assertThat(kinds(packet.with("w=32").run())).isEmpty();
    }

    @Test
    void aGroundStateDoesNotDependOnTheZeroOfEnergyAndSaysWhenItIsNotReached() {
        Trial well = Trial.of("""
                <domain size="40" timeStep="1/6"/>
                <physics xsi:type="quantum:Quantum" name="e" method="imaginaryTime" potential="5000" initialAmplitude="exp(-((x - 10)/6)^2)"/>
                """);
        Ending end = well.forSteps(3000).run();
        assertThat(end.result("energy") - 5000).isCloseTo(Math.pow(Math.PI / 40, 2), withinPercentage(0.01));
        assertThat(kinds(end)).isEmpty();
        assertThat(kinds(well.forSteps(400).run())).containsExactly("convergence");
    }
}
