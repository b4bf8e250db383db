package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.runs.kit.Trial;

class CouplingTest {
    @ParameterizedTest
    @CsvSource({"coffee, N=64", "heated-cavity, N=32; Ra=1e3", "electro-osmosis, N=48; debye=H/5", "heated-part, N=12"})
    void meetsItsFigures(String example, String settings) {
        Trial.ofExample(example).with(settings).run().checkExpectations();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heat.velocity=air.velocty         | air.velocity
            air.acceleration=(0, heat.value)  | m/s^2
            air.force=(0, air.vorticity*1[kg/(m^2*s)]) | cycle
            """)
    void refusesAMissingFieldAWrongUnitAndACycle(String settings, String message) {
        assertThat(Trial.ofExample("heated-cavity").with(settings).problems())
                .anySatisfy(problem ->
                        assertThat(problem.isError() ? problem.message() : "").contains(message));
    }

    @Test
    void repeatsBitForBit() {
        Trial.ofExample("coffee").forSteps(60).checkRepeatable();
    }
}
