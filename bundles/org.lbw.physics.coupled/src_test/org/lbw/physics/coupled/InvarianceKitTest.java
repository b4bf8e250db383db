package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lbw.runs.kit.Invariance;

/** The checks of the kit can fail. */
class InvarianceKitTest {
    @Test
    void aCaseThatIgnoresItsLayoutFailsEveryCheck() {
        Invariance wrong = Invariance.of(1, "8p 6", 5, """
                <parameter name="level" value="0"/>
                <physics xsi:type="diffusion:Diffusion" name="dye" initialValue="level + x/dx + (y/dx)^2" source="0.1/dt"/>
                """);
        assertThatThrownBy(wrong::checkShifted).hasMessageContaining("differs shifted");
        assertThatThrownBy(wrong::checkMirrored).hasMessageContaining("differs mirrored");
        assertThatThrownBy(wrong::checkAxesSwapped).hasMessageContaining("swapped");
        assertThatThrownBy(() -> wrong.checkHalf('y')).hasMessageContaining("differs as a half");
        assertThatThrownBy(wrong::checkInSi).hasMessageContaining("differs in SI");
        assertThatThrownBy(() -> wrong.checkIndependentOf("level=1")).hasMessageContaining("value in cell");
        assertThatThrownBy(wrong::checkHalfTheTimeStep).hasMessageContaining("differs with half");
        assertThatThrownBy(wrong::checkInFloat).hasMessageContaining("differs in float");
        assertThatThrownBy(() -> wrong.checkConserved("total")).hasMessageContaining("total is");
        assertThatThrownBy(() -> wrong.checkBalanced("total")).hasMessageContaining("off by 1.0");
    }
}
