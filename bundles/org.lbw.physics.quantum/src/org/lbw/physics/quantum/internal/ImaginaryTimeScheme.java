package org.lbw.physics.quantum.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.lbw.engine.Global;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/**
 * ∂Ψ/∂t = D∇²Ψ − VΨ, normalised after every substep, which leaves the lowest state. The diffusion is the D1Q3 step with
 * τ = 1 along each axis in turn; at D = 1/6 it is of fourth order.
 */
final class ImaginaryTimeScheme {
    static final double LIMIT = 1 / 6.0;

    /** Bounds the exponent of a half step, so that a deep well cannot overflow a float. */
    private static final double MAX_EXPONENT = 15;

    private ImaginaryTimeScheme() {}

    static Wave describe(Particle particle, Start start) {
        PhysicsContext context = particle.context();
        SchemeBuilder scheme = context.scheme();
        ComplexField state = ComplexField.of(context, "psi");
        List<ComplexField> spares = IntStream.range(0, 2)
                .mapToObj(i -> ComplexField.of(context, "spare " + i))
                .toList();
        Global norm = scheme.global(context.own("norm"), 1);
        Complex psi = state.value().times(norm.value().sqrt().inverse());
        BiConsumer<Stage, Complex> store =
                (stage, value) -> state.set(stage, value).sum(norm, value.squared());

        store.accept(scheme.initially().stage("start the wave"), start.psi());
        // The zero of the potential only scales the wave, but one that is far away would overflow it.
        Range range = context.range(particle.potential());
        double level = Double.isFinite(range.magnitude()) ? Math.clamp(0.0, range.min(), range.max()) : 0;
        Expr decay = scheme.stored(particle.potentialAfter(0.5)
                .minus(level)
                .times(-0.5)
                .min(Expr.of(MAX_EXPONENT))
                .exp());
        particle.eachSubstep(steps -> {
            Complex next = psi.times(decay);
            for (int axis = 0; axis < context.dimensions(); axis++) {
                ComplexField spare = spares.get(axis % 2);
                spare.set(steps.stage("diffuse"), next);
                next = spare.value().plus(spare.value().curvature(scheme, axis).times(particle.dispersion()));
            }
            store.accept(steps.stage("diffuse and weigh"), next.times(decay));
        });
        Expr bump = scheme.pokeWeight().times(HalfTurn.POKE_PHASE).tanh().plus(1);
        store.accept(scheme.onPoke().stage("raise the wave"), psi.times(bump));
        return new Wave(psi, psi.squared(), psi.squared());
    }
}
