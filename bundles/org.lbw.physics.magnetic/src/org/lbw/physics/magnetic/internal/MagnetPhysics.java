package org.lbw.physics.magnetic.internal;

import java.util.stream.IntStream;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.model.Condition;
import org.lbw.physics.magnetic.Magnet;
import org.lbw.physics.magnetic.MagneticPackage.Literals;
import org.lbw.physics.magnetic.Pinned;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Scales;

/**
 * Model A: ∂m/∂t = Γ(κ∇²m − Am − Bm³ + h) + η, on D1Q3, D2Q5 or D3Q7. The relaxation time is 1, the only one at which
 * the noise has the right spectrum. The source is added after relaxing; inside the equilibrium it would act as 1/τ of
 * itself.
 */
public final class MagnetPhysics implements PhysicsPlugin<Magnet> {
    @Override
    public void describe(Magnet magnet, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Scales scales = context.scales();
        VelocitySet set = VelocitySet.axial(context.dimensions());
        Expr a = context.scalar(magnet, Literals.MAGNET__A);
        Expr b = context.scalar(magnet, Literals.MAGNET__B);
        Expr h = context.scalar(magnet, Literals.MAGNET__FIELD);
        Expr kappa = context.scalar(magnet, Literals.MAGNET__KAPPA).over(scales.unit(2, 0));
        Expr rate = context.scalar(magnet, Literals.MAGNET__RATE).times(scales.dt());
        Expr temperature = context.scalar(magnet, Literals.MAGNET__TEMPERATURE, "m^" + context.dimensions());
        Expr initial = context.scalar(magnet, Literals.MAGNET__INITIAL_MAGNETISATION);

        Populations f = scheme.populations(context.own("f"), set);
        Expr m = f.sum();
        Expr share = kappa.times(rate);
        Expr force =
                scheme.stored(h).minus(m.times(scheme.stored(a).plus(m.squared().times(scheme.stored(b)))));

        // The mean of this step's noise and the last one's gives S(k) = T/(A + κk²) exactly, at any time step.
        Expr strength = temperature
                .times(rate)
                .over(2 * scales.unit(context.dimensions(), 0))
                .sqrt();
        Expr noise = normal(context, 0).plus(normal(context, 1)).times(strength);
        Expr moving = m.times(share);
        Expr rest =
                m.minus(moving.times(set.size() - 1)).plus(force.times(rate)).plus(noise);
        scheme.initially().stage("start the magnet").set(f, set.each(i -> i == 0 ? initial : Expr.ZERO));
        scheme.eachStep().stage("relax").stream(f, set.each(i -> i == 0 ? rest : moving));
        scheme.onPoke()
                .stage("magnetise")
                .set(f, set.each(i -> i == 0 ? f.get(0).plus(scheme.pokeWeight()) : f.get(i)));
        for (Condition condition : magnet.getConditions()) {
            if (condition instanceof Pinned) {
                Expr value = context.scalar(condition, Literals.PINNED__VALUE);
                scheme.boundary(
                        f,
                        context.regions(condition),
                        link -> link.atWall(value).times(share.times(2)).minus(link.outgoing()));
            }
        }

        Expr steps = Expr.sum(IntStream.range(0, context.dimensions())
                .mapToObj(axis -> Offset.along(axis, 1))
                .map(up -> scheme.isOpen(up).choose(scheme.shift(m, up).minus(m).squared(), Expr.ZERO))
                .toList());
        Expr energy = m.squared()
                .times(a.times(0.5).plus(m.squared().times(b).times(0.25)))
                .minus(m.times(h))
                .plus(steps.times(kappa).times(0.5));
        new MagnetResults(magnet, context, m, temperature).declare(energy, a, kappa);
        MagnetChecks checks = new MagnetChecks(magnet, context, m, a, b, kappa, rate);
        // The ordered state relaxes at 2|A|, and one that a field holds at 3·∛(Bh²). Each step takes a small part of
        // that.
        Expr relaxing = a.abs()
                .times(2)
                .plus(b.abs().times(initial.squared()).times(3))
                .plus(b.abs().times(h.squared()).plus(1e-30).log().over(3).exp().times(3));
        context.advise(numerics -> numerics.limitStep(
                "the rate at which the magnetisation relaxes",
                0.1 / numerics.estimate(relaxing.times(rate)).max()));
        checks.before();
        checks.watchStability();
        if (temperature.is(0)) {
            checks.watchWalls();
            checks.watchRounding(m.times(a)
                    .abs()
                    .plus(m.cubed().times(b).abs())
                    .plus(h.abs())
                    .plus(steps.sqrt().times(kappa)));
        }
    }

    /** A standard normal number, by Box and Muller. */
    private static Expr normal(PhysicsContext context, int lag) {
        Expr radius = context.scheme()
                .noise(context.own("radius"), lag)
                .log()
                .times(-2)
                .sqrt();
        return radius.times(context.scheme()
                .noise(context.own("angle"), lag)
                .times(2 * Math.PI)
                .cos());
    }
}
