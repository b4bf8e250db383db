package org.lbw.runs.testing;

import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.model.Condition;
import org.lbw.model.Physics;
import org.lbw.model.problem.Problem;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Scales;

/** Conduction, ∂T/∂t = D∇²T + s, between insulating or held walls. */
public final class Heat implements PhysicsPlugin<Physics> {
    @Override
    public void describe(Physics heat, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Scales scales = context.scales();
        VelocitySet set = VelocitySet.axial(context.dimensions());
        Populations f = scheme.populations(context.own("f"), set);
        Expr temperature = f.sum();
        Expr tau = context.scalar(heat, HeatModel.DIFFUSIVITY)
                .over(scales.unit(2, -1) * set.soundSpeedSquared())
                .plus(0.5);
        Expr added = context.scalar(heat, HeatModel.SOURCE).times(scales.dt());
        Expr initial = context.scalar(heat, HeatModel.INITIAL);

        scheme.initially().stage("start").set(f, set.each(i -> initial.times(set.weight(i))));
        scheme.eachStep().stage("conduct").stream(
                f,
                set.each(i -> f.get(i)
                        .plus(temperature.times(set.weight(i)).minus(f.get(i)).over(tau))
                        .plus(added.times(set.weight(i)))));
        scheme.onPoke()
                .stage("warm")
                .set(f, set.each(i -> f.get(i).plus(scheme.pokeWeight().times(set.weight(i)))));
        for (Condition held : heat.getConditions()) {
            Expr value = context.scalar(held, HeatModel.VALUE);
            scheme.boundary(
                    f,
                    context.regions(held),
                    link -> link.atWall(value).times(2 * link.weight()).minus(link.outgoing()));
            context.derived(
                    "hottest wall", context.range(value, context.regions(held)).max(), "K");
        }
        if (heat.getConditions().size() == 2) {
            context.requirePath(
                    context.regions(heat.getConditions().get(0)),
                    context.regions(heat.getConditions().get(1)),
                    Problem.error(heat, null, "no heat can pass.", "Open a gap."));
        }

        context.field(new Observable("temperature", "K", "The temperature."), temperature);
        context.vectorField(
                new Observable("flux", "K*m/s", "The flow of heat."), f.flux().times(scales.unit(1, -1)));
        context.total(new Observable("heat", "K", "The sum of all temperatures."), temperature);
        context.resultOfHistory(
                new Observable("warming", "K/s", "How fast the heat grows."),
                history -> history.of("heat").slope());
        context.derived("relaxation time", context.range(tau).min(), "1");
        context.derived("hottest start", context.range(initial).max(), "K");
        context.divergedWhere(temperature.abs().above(1e6), "it is too hot", "The source runs away. Weaken it.");
        if (context.range(tau).min() <= 0.5) {
            context.report(Problem.error(
                    heat,
                    HeatModel.DIFFUSIVITY,
                    "the relaxation time is not above 0.5.",
                    "Use a positive diffusivity."));
        }
    }
}
