package org.lbw.physics.quantum.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Steps;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.runs.PhysicsContext;

/**
 * The Madelung fluid: ρ Du/Dt = −ρ∇μ, with μ = −(h²/2)∇²√ρ/√ρ + hV and h = 2D. A filter of sixth order removes the
 * shortest waves, which nothing else would damp.
 */
final class MadelungScheme {
    private static final double FILTER = 0.002;

    /** In cells per substep. At twice this speed a packet breaks up within a thousand substeps. */
    private static final double MAX_SPEED = 0.05;

    /** The cells from a wall within which the fluid is viscous. Its steep fall to 0 there is unstable otherwise. */
    private static final int WALL_LAYER = 3;

    private final Particle particle;
    private final SchemeBuilder scheme;
    private final int dimensions;
    private final VelocitySet set;
    private final Populations f;
    private final List<Field> arrived;
    private final Field density;
    private final Field chemicalPotential;
    private final Global peak;
    private final MadelungPhase phase;

    private MadelungScheme(Particle particle) {
        PhysicsContext context = particle.context();
        this.particle = particle;
        scheme = context.scheme();
        dimensions = context.dimensions();
        set = VelocitySet.standard(dimensions);
        f = scheme.populations(context.own("f"), set);
        arrived = IntStream.range(0, set.size())
                .mapToObj(i -> scheme.field(context.own("arrived " + i)))
                .toList();
        density = scheme.field(context.own("density"));
        chemicalPotential = scheme.field(context.own("chemical potential"));
        peak = scheme.global(context.own("peak"), 1);
        phase = new MadelungPhase(particle);
    }

    /** The largest D at which the tails of a packet stay stable, and its speed 2Dk low enough. */
    static double limit(int dimensions, double waveNumber) {
        return Math.min(0.25 / dimensions, MAX_SPEED / (2 * waveNumber));
    }

    static Wave describe(Particle particle, Start start, Absorber absorber) {
        MadelungScheme fluid = new MadelungScheme(particle);
        fluid.start(start);
        particle.eachSubstep(steps -> fluid.substep(steps, absorber));
        fluid.poke();
        Expr probability = fluid.density.value().times(fluid.peak.value());
        particle.context()
                .divergedWhere(
                        fluid.density.value().below(-0.01),
                        "the probability is negative",
                        "A node has formed, as when waves interfere or reflect, and the Madelung fluid is singular there;"
                                + " or the packet is narrower than about 5 cells. Use the unitary method, or smaller cells.");
        Expr positive = probability.max(Expr.ZERO);
        return new Wave(Complex.polar(positive.sqrt(), fluid.phase.value()), positive, probability);
    }

    private void start(Start start) {
        Steps steps = scheme.initially();
        Expr probability = start.amplitude().squared();
        // This sum is the peak of a Gaussian, and near that of any smooth hump.
        steps.stage("find the peak").sum(peak, probability.squared().times(Math.pow(2, dimensions / 2.0)));
        Stage first = steps.stage("start the density").set(density, probability.over(peak.value()));
        phase.set(first, start.psi().angle());
        steps.stage("start the quantum potential").set(chemicalPotential, chemicalPotential(particle.potential()));
        Vec momentum = phase.velocityOf(start.phase()).times(density.value());
        steps.stage("start the fluid").set(f, new MadelungCell(set, density.value(), momentum, force()).equilibrium());
    }

    private void substep(Steps steps, Absorber absorber) {
        Vec force = force();
        MadelungCell cell = new MadelungCell(set, f.sum(), f.flux().plus(force.times(0.5)), force);
        Stage collision = steps.stage("collide").stream(f, cell.collide(f, gradient(density), isClearOfWalls()));
        phase.advance(collision, cell.velocity(), chemicalPotential.value());

        Stage copy = steps.stage("keep what has arrived");
        Expr kept = scheme.stored(absorber.survival().squared().squared());
        absorber.book(copy, f.sum().times(peak.value()), kept);
        for (int i = 0; i < set.size(); i++) {
            copy.set(arrived.get(i), f.get(i).times(kept));
        }
        phase.align(copy, density);

        List<Expr> filtered = set.each(i -> filtered(arrived.get(i).value()));
        steps.stage("filter").set(f, filtered).set(density, Expr.sum(filtered));
        steps.stage("find the quantum potential").set(chemicalPotential, chemicalPotential(particle.potentialAfter(1)));
    }

    /** Adds the momentum of a bump of the phase. */
    private void poke() {
        Expr bump = scheme.pokeWeight().times(-HalfTurn.POKE_PHASE / 10);
        Vec momentum = f.flux().plus(phase.velocityOf(bump).times(f.sum()));
        Stage stage = scheme.onPoke().stage("push the fluid");
        stage.set(f, new MadelungCell(set, f.sum(), momentum, Vec.ZERO).equilibrium());
        phase.set(stage, phase.value().plus(bump));
    }

    private Expr chemicalPotential(Expr potential) {
        double h = 2 * particle.dispersion();
        Expr amplitude =
                density.value().max(Expr.ZERO).plus(MadelungCell.VACUUM).sqrt();
        // Behind a wall lies the odd image of what the amplitude has above the vacuum's.
        Expr image = Expr.of(2 * Math.sqrt(MadelungCell.VACUUM)).minus(amplitude);
        Expr curvature = Expr.sum(IntStream.range(0, dimensions)
                .mapToObj(axis -> curvature(amplitude, image, axis))
                .toList());
        return scheme.stored(potential.times(h)).minus(curvature.over(amplitude).times(h * h / 2));
    }

    private Expr isClearOfWalls() {
        Expr clear = Expr.ONE;
        for (int axis = 0; axis < dimensions; axis++) {
            for (int cells = -WALL_LAYER; cells <= WALL_LAYER; cells++) {
                clear = clear.times(scheme.isOpen(Offset.along(axis, cells)));
            }
        }
        return clear;
    }

    private Vec force() {
        return gradient(chemicalPotential).times(density.value().negated());
    }

    private Vec gradient(Field field) {
        Expr value = field.value();
        return Vec.of(
                dimensions,
                axis -> beside(value, value, Offset.along(axis, 1))
                        .minus(beside(value, value, Offset.along(axis, -1)))
                        .times(0.5));
    }

    /** Nothing is filtered across a wall, so the sum over the cells stays the same. */
    private Expr filtered(Expr value) {
        Expr result = value;
        for (int axis = 0; axis < dimensions; axis++) {
            Expr difference = value;
            for (int order = 0; order < 3; order++) {
                difference = curvature(difference, difference, axis);
            }
            result = result.plus(difference.times(FILTER));
        }
        return result;
    }

    private Expr curvature(Expr value, Expr inWall, int axis) {
        return beside(value, inWall, Offset.along(axis, 1))
                .plus(beside(value, inWall, Offset.along(axis, -1)))
                .minus(value.times(2));
    }

    private Expr beside(Expr value, Expr inWall, Offset offset) {
        return scheme.isOpen(offset).choose(scheme.shift(value, offset), inWall);
    }
}
