package org.lbw.physics.liquidgas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CoexistenceTest {
    @ParameterizedTest
    @CsvSource({"0.95, 1.46173, 0.579015", "0.8, 1.93271, 0.239667", "0.5, 2.45849, 0.021747", "0.4, 2.58794, 0.004911"
    })
    void vanDerWaalsHasItsKnownDensities(double t, double liquid, double gas) {
        Coexistence phases = Coexistence.of(EquationOfState.VAN_DER_WAALS, t);
        assertThat(phases.liquid()).isCloseTo(liquid, within(1e-5));
        assertThat(phases.gas()).isCloseTo(gas, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(EquationOfState.class)
    void theCriticalPointIsAtOne(EquationOfState state) {
        assertThat(state.stiffness(1, 1)).isCloseTo(0, within(1e-8));
        assertThat(state.stiffness(1.001, 1) - state.stiffness(0.999, 1)).isCloseTo(0, within(1e-7));
        assertThat(Coexistence.of(state, 0.9999).liquid()).isBetween(1.01, 1.04);
        assertThat(Coexistence.of(state, 0.2).gas()).isBetween(0.0, 1e-5);
    }

    @ParameterizedTest
    @EnumSource(EquationOfState.class)
    void pressureAndPotentialObeyGibbsAndDuhem(EquationOfState state) {
        for (double n : new double[] {0.1, 1.3, 2.4}) {
            double slope = (state.potential(n + 1e-6, 0.7) - state.potential(n - 1e-6, 0.7)) / 2e-6;
            assertThat(n * slope).isCloseTo(state.stiffness(n, 0.7), within(1e-6));
        }
    }
}
