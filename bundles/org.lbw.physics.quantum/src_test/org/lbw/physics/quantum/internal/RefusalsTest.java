package org.lbw.physics.quantum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.runs.kit.Trial;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            size='100' | method='madelung' initialAmplitude='(x - 50)*exp(-((x - 50)/12)^2)' | changes sign
            size='(8, 8, 8)' | method='madelung' | one and two dimensions
            size='100' timeStep='1e6' | mass='1' | timeStep to 1.000
            size='100' | potential='x/5' | turns the phase
            size='100' | initialPhase='x' | cells per wavelength
            """)
    void checkSaysWhatIsWrong(String domain, String physics, String message) {
        assertThat(Cases.of(domain, physics).problems())
                .anyMatch(problem -> problem.message().contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            size='100' | initialAmplitude='abs(x - 50)*exp(-((x - 50)/12)^2)'
            size='100' | initialPhase='if(x > 50, pi, 0)'
            size='(60, 60)' origin='(-30, -30)' | initialAmplitude='hypot(x, y)*exp(-(x^2 + y^2)/99)' initialPhase='atan2(y, x)'
            """)
    void madelungFindsNodesWithoutAChangeOfSign(String domain, String physics) {
        assertThatThrownBy(Cases.of(domain, physics + " method='madelung'")::run)
                .hasMessageContaining("has a node near x =");
    }

    @Test
    void emptyStartIsRefused() {
        assertThatThrownBy(Cases.of("size='100'", "initialAmplitude='x > 200'")::run)
                .hasMessageContaining("cannot be normalised");
    }

    @Test
    void absorberMustFitOnAFace() {
        Trial trial = Cases.of(
                "size='40'",
                "",
                "<condition xsi:type='quantum:Absorbing' on='xmax dot'/>",
                "<body name='dot'><shape xsi:type='lbw:Box' from='2' to='4'/></body>");
        assertThat(trial.problems())
                .anyMatch(problem -> problem.message().contains("not a body"))
                .anyMatch(problem -> problem.message().contains("cells thick"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unitary", "relaxation", "imaginaryTime", "madelung"})
    void defaultsRun(String method) {
        Trial trial = Cases.of("size='120'", "method='" + method + "'").forSteps(20);
        assertThat(trial.problems()).isEmpty();
        assertThat(trial.run().result("position")).isCloseTo(60, within(0.01));
    }
}
