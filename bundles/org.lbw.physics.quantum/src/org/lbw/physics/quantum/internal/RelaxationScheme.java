package org.lbw.physics.quantum.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lbw.engine.Global;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.Regions;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Steps;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.runs.PhysicsContext;

/**
 * Lattice Boltzmann diffusion with the complex relaxation time τ = ½ + iD/c² (Wagner 2008, eq. 6.9, with the imaginary
 * part divided by c²). Since |1 − 1/τ| = 1, the step keeps Σ|fᵢ|²/wᵢ.
 */
final class RelaxationScheme {
    private final SchemeBuilder scheme;
    private final VelocitySet set;
    private final Populations real;
    private final Populations imaginary;
    private final Complex psi;
    private final Expr probability;

    /** The imaginary part of τ. */
    private final double lag;

    private RelaxationScheme(Particle particle) {
        PhysicsContext context = particle.context();
        scheme = context.scheme();
        set = VelocitySet.ofShells(context.dimensions(), 1 / 3.0, 1 / (3.0 * context.dimensions()));
        real = scheme.populations(context.own("f re"), set);
        imaginary = scheme.populations(context.own("f im"), set);
        psi = new Complex(real.sum(), imaginary.sum());
        probability = Expr.sum(set.each(i -> population(i).squared().over(set.weight(i))));
        lag = particle.dispersion() / set.soundSpeedSquared();
    }

    /** The largest D: the scheme is stable at any, but its error grows with |τ|. */
    static double limit(int dimensions) {
        return 0.5 / dimensions;
    }

    static Wave describe(Particle particle, Start start, Absorber absorber) {
        RelaxationScheme relaxation = new RelaxationScheme(particle);
        PhysicsContext context = particle.context();
        SchemeBuilder scheme = context.scheme();
        relaxation.start(start.psi(), scheme.global(context.own("weighted norm"), 1));
        HalfTurn turn = new HalfTurn(particle, absorber);
        particle.eachSubstep(steps -> relaxation.substep(steps, turn));
        relaxation.multiply(scheme.onPoke().stage("kick the wave"), HalfTurn.poke(scheme));
        Set<Integer> walls = new HashSet<>(Set.of(Regions.DRAWN));
        Stream.concat(context.faces().stream(), context.bodies().stream()).forEach(region -> walls.add(region.id()));
        for (Populations part : List.of(relaxation.real, relaxation.imaginary)) {
            scheme.boundary(part, walls, link -> link.outgoing().negated());
        }
        return new Wave(relaxation.psi, relaxation.psi.squared(), relaxation.probability);
    }

    /** Starts from fᵢ = wᵢ(Ψ − τcᵢ·∇Ψ), scaled so that the conserved norm is 1. */
    private void start(Complex wave, Global norm) {
        IntFunction<Complex> populations = i -> {
            Offset c = set.velocity(i);
            Complex slope = wave.beside(scheme, c)
                    .minus(wave.beside(scheme, c.negated()))
                    .times(0.5);
            return wave.minus(slope.times(Complex.of(0.5, lag))).times(set.weight(i));
        };
        Expr weighted = Expr.sum(set.each(i -> populations.apply(i).squared().over(set.weight(i))));
        scheme.initially().stage("weigh the populations").sum(norm, weighted);
        store(
                scheme.initially().stage("start the wave"),
                i -> populations.apply(i).times(norm.value().sqrt().inverse()));
    }

    private void substep(Steps steps, HalfTurn turn) {
        Stage collision = steps.stage("collide");
        Complex factor = turn.in(collision, probability);
        Complex rate = Complex.of(0.5, -lag).times(1 / (0.25 + lag * lag));
        IntFunction<Complex> collided = i -> population(i)
                .plus(psi.times(set.weight(i)).minus(population(i)).times(rate))
                .times(factor);
        collision.stream(real, set.each(i -> collided.apply(i).re())).stream(
                imaginary, set.each(i -> collided.apply(i).im()));
        if (!turn.isIdle()) {
            Stage closing = steps.stage("turn the phase");
            multiply(closing, turn.in(closing, probability));
        }
    }

    private void multiply(Stage stage, Complex factor) {
        store(stage, i -> population(i).times(factor));
    }

    private void store(Stage stage, IntFunction<Complex> values) {
        stage.set(real, set.each(i -> values.apply(i).re()))
                .set(imaginary, set.each(i -> values.apply(i).im()));
    }

    private Complex population(int direction) {
        return new Complex(real.get(direction), imaginary.get(direction));
    }
}
