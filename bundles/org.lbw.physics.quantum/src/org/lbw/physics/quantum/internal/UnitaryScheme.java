package org.lbw.physics.quantum.internal;

import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;
import org.lbw.runs.PhysicsContext;

/**
 * The quantum lattice algorithm, with two amplitudes per cell and Ψ = q₀ + q₁.
 *
 * <p>Its "collide, shift one amplitude, collide, shift back" is a collision within each cell and then one across each
 * link, so nothing has to move. A collision keeps the sum of a pair and turns its difference: by θ on links and by
 * π − θ in cells, which gives D = sin θ. The usual algorithm is θ = π/2. An amplitude whose link ends in a wall collides
 * with its own negative, which only turns its phase, so walls of any shape are unitary.
 */
final class UnitaryScheme {
    private final SchemeBuilder scheme;
    private final int dimensions;
    private final Complex onLinks;
    private final Complex inCells;
    private final Pair state;
    private final Pair spare;

    private UnitaryScheme(Particle particle) {
        PhysicsContext context = particle.context();
        scheme = context.scheme();
        dimensions = context.dimensions();
        double sine = particle.dispersion();
        double cosine = Math.sqrt(1 - sine * sine);
        onLinks = Complex.of((cosine - 1) / 2, -sine / 2);
        inCells = Complex.of((-cosine - 1) / 2, -sine / 2);
        state = new Pair(ComplexField.of(context, "q0"), ComplexField.of(context, "q1"));
        spare = new Pair(ComplexField.of(context, "spare q0"), ComplexField.of(context, "spare q1"));
    }

    /**
     * The largest D. The shortest waves turn by 4θ per axis and substep. If that comes to a whole turn, as at θ = π/2,
     * they have the frequency of long waves, and every corner of a wall or step of the potential scatters into them.
     */
    static double limit(int dimensions) {
        return 1.0 / Math.max(2, dimensions);
    }

    static Wave describe(Particle particle, Start start, Absorber absorber) {
        UnitaryScheme unitary = new UnitaryScheme(particle);
        Amplitudes q = unitary.state.value();
        Complex half = start.psi().times(0.5);
        unitary.state.set(unitary.scheme.initially().stage("start the wave"), new Amplitudes(half, half));
        HalfTurn turn = new HalfTurn(particle, absorber);
        particle.eachSubstep(steps -> unitary.substep(steps, turn));
        unitary.state.set(unitary.scheme.onPoke().stage("kick the wave"), q.times(HalfTurn.poke(unitary.scheme)));
        Complex psi = q.first().plus(q.second());
        return new Wave(psi, psi.squared(), q.probability());
    }

    private void substep(Steps steps, HalfTurn turn) {
        Amplitudes q = state.value();
        Stage opening = steps.stage("turn the phase and collide");
        state.set(opening, collided(q.times(turn.in(opening, q.probability()))));
        // The first amplitude moves twice along x, y, z, and then the second along z, y, x.
        int sweeps = 4 * dimensions;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Offset link = sweep < sweeps / 2 ? Offset.along(sweep / 2, 1) : Offset.along((sweeps - 1 - sweep) / 2, -1);
            boolean even = sweep % 2 == 0;
            Amplitudes linked = across((even ? state : spare).value(), link);
            (even ? spare : state)
                    .set(steps.stage("collide across links"), sweep == sweeps - 1 ? linked : collided(linked));
        }
        if (!turn.isIdle()) {
            Stage closing = steps.stage("turn the phase");
            state.set(closing, q.times(turn.in(closing, q.probability())));
        }
    }

    private Amplitudes collided(Amplitudes q) {
        Complex exchange = q.first().minus(q.second()).times(inCells);
        return new Amplitudes(q.first().plus(exchange), q.second().minus(exchange));
    }

    /** Collides the first amplitude of each cell with the second of its neighbour along the link. */
    private Amplitudes across(Amplitudes q, Offset link) {
        return new Amplitudes(meet(q.first(), q.second(), link), meet(q.second(), q.first(), link.negated()));
    }

    private Complex meet(Complex own, Complex other, Offset link) {
        Expr open = scheme.isOpen(link);
        Complex partner = new Complex(
                open.choose(scheme.shift(other.re(), link), own.re().negated()),
                open.choose(scheme.shift(other.im(), link), own.im().negated()));
        return own.plus(own.minus(partner).times(onLinks));
    }

    private record Amplitudes(Complex first, Complex second) {
        Amplitudes times(Complex factor) {
            return new Amplitudes(first.times(factor), second.times(factor));
        }

        Expr probability() {
            return first.squared().plus(second.squared()).times(2);
        }
    }

    private record Pair(ComplexField first, ComplexField second) {
        Amplitudes value() {
            return new Amplitudes(first.value(), second.value());
        }

        void set(Stage stage, Amplitudes q) {
            second.set(first.set(stage, q.first()), q.second());
        }
    }
}
