package org.lbw.physics.quantum.internal;

import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;

/** The factor exp(−(iV + W)/2), which goes before and after the free motion of a substep (Strang splitting). */
final class HalfTurn {
    /** The phase, in radians, by which a poke of amplitude 1 turns the wave at its centre. */
    static final double POKE_PHASE = 50;

    private final Absorber absorber;
    private final Complex factor;
    private final Expr kept;

    HalfTurn(Particle particle, Absorber absorber) {
        SchemeBuilder scheme = particle.context().scheme();
        this.absorber = absorber;
        factor = Complex.polar(absorber.survival(), particle.potentialAfter(0.5).times(-0.5))
                .map(scheme::stored);
        kept = factor.squared();
    }

    /** Whether there is neither a potential nor an absorber. */
    boolean isIdle() {
        return factor.re().is(1) && factor.im().is(0);
    }

    /** The factor, for a stage that applies it to a cell with this probability. */
    Complex in(Stage stage, Expr probability) {
        absorber.book(stage, probability, kept);
        return factor;
    }

    /** A bump of the phase, which pushes the wave outwards and keeps its norm. */
    static Complex poke(SchemeBuilder scheme) {
        return Complex.polar(Expr.ONE, scheme.pokeWeight().times(-POKE_PHASE));
    }
}
