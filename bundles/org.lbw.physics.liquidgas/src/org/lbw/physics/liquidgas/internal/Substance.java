package org.lbw.physics.liquidgas.internal;

import org.lbw.kernel.Expr;

/**
 * What is simulated.
 *
 * @param temperature T/Tc, which may be steered
 * @param designTemperature the one at which the interface has the width and tension that the case asks for
 * @param phases at that temperature
 */
record Substance(EquationOfState state, Expr temperature, double designTemperature, Coexistence phases) {
    /** 1 while the temperature is that of the phases, else 0. */
    Expr isAsDesigned() {
        return temperature.minus(designTemperature).abs().below(1e-9);
    }
}
