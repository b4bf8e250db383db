package org.lbw.physics.diffusion.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lbw.engine.Field;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Transport;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.Condition;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Unit;
import org.lbw.physics.diffusion.Diffusion;
import org.lbw.physics.diffusion.DiffusionPackage.Literals;
import org.lbw.physics.diffusion.FixedFlux;
import org.lbw.physics.diffusion.FixedValue;
import org.lbw.physics.diffusion.Outlet;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Region;
import org.lbw.runs.Scales;

/**
 * ∂φ/∂t + ∇·(uφ) = ∇·(D∇φ) + S, on D1Q3, D2Q5 or D3Q7 with two relaxation times.
 *
 * <p>φ is the sum of the populations plus half the last source, which makes reactions second order in time
 * (Adams-Bashforth). It is stored at the end of the step, so that all species react at the same time, and what one
 * loses another gains exactly.
 */
public final class DiffusionPhysics implements PhysicsPlugin<Diffusion> {
    /** The speed times the cell size over the diffusivity, above which steep fronts ripple badly. */
    private static final double HIGH_CELL_PECLET = 50;

    @Override
    public void describe(Diffusion species, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Scales scales = context.scales();
        VelocitySet set = VelocitySet.axial(context.dimensions());
        Expr diffusivity =
                context.scalar(species, Literals.DIFFUSION__DIFFUSIVITY).over(scales.unit(2, -1));
        Vec given = context.vector(species, Literals.DIFFUSION__VELOCITY).times(1 / scales.unit(1, -1));
        Vec velocity = given.map(scheme::stored);
        Expr source = scheme.stored(context.scalar(species, Literals.DIFFUSION__SOURCE, unit(species, "1/s"))
                .times(scales.dt()));
        Populations g = scheme.populations(context.own("g"), set);
        Field value = scheme.field(context.own("value"));
        Optional<Field> lastSource = source.is(0) ? Optional.empty() : Optional.of(scheme.field(context.own("source")));
        Expr halfSource = lastSource.map(field -> field.value().times(0.5)).orElse(Expr.ZERO);
        Expr lambda = scheme.stored(diffusivity.over(set.soundSpeedSquared()));

        List<Expr> equilibrium = equilibrium(set, value.value(), velocity);
        Expr initial = context.scalar(species, Literals.DIFFUSION__INITIAL_VALUE, unit(species, "1"));
        scheme.initially().stage("start the value").set(value, initial);
        lastSource.ifPresent(
                field -> scheme.initially().stage("start the source").set(field, source));
        scheme.initially().stage("start the populations").set(g, set.each(i -> {
            // The flux down the gradient is there from the start.
            Vec half = set.velocity(i).vec().times(0.5);
            Expr rise = scheme.at(initial, scheme.position().plus(half), scheme.step())
                    .minus(scheme.at(initial, scheme.position().minus(half), scheme.step()));
            return equilibrium
                    .get(i)
                    .minus(halfSource.plus(rise.times(lambda.plus(0.5))).times(set.weight(i)));
        }));

        List<Expr> whole = set.each(i -> g.get(i).plus(halfSource.times(set.weight(i))));
        List<Expr> relaxed =
                Transport.relaxed(set, whole, equilibrium, lambda, context.scalar(species, Literals.DIFFUSION__MAGIC));
        Stage collide = scheme.eachStep().stage("diffuse").stream(
                g, set.each(i -> relaxed.get(i).plus(source.minus(halfSource).times(set.weight(i)))));
        lastSource.ifPresent(field -> collide.set(field, source));
        scheme.afterEachStep().stage("add up the value").set(value, g.sum().plus(halfSource));
        Expr poke =
                scheme.pokeWeight().times(Math.max(orZero(context.range(initial).magnitude()), 1));
        scheme.onPoke()
                .stage("add some")
                .set(g, set.each(i -> g.get(i).plus(poke.times(set.weight(i)))))
                .set(value, value.value().plus(poke));

        for (Condition condition : species.getConditions()) {
            rule(species, condition, context, value, velocity)
                    .ifPresent(rule -> scheme.boundary(g, context.regions(condition), rule));
        }
        declare(species, context, g, value.value());
        check(species, context, diffusivity, given.length(), set);
    }

    /** The term in u² removes the false diffusion of a drift along an axis. */
    private static List<Expr> equilibrium(VelocitySet set, Expr value, Vec velocity) {
        return set.each(i -> i == 0
                ? value.times(Expr.of(set.weight(0)).minus(velocity.squared()))
                : value.times(evenShare(set, i, velocity)
                        .plus(set.velocity(i).dot(velocity).times(0.5))));
    }

    private static Expr evenShare(VelocitySet set, int direction, Vec velocity) {
        return set.velocity(direction).dot(velocity).squared().times(0.5).plus(set.weight(direction));
    }

    private static Optional<LinkRule> rule(
            Diffusion species, Condition condition, PhysicsContext context, Field value, Vec velocity) {
        SchemeBuilder scheme = context.scheme();
        return switch (condition) {
            case FixedValue _ -> {
                Expr given = context.scalar(condition, Literals.FIXED_VALUE__VALUE, unit(species, "1"));
                yield Optional.of(Transport.fixedValue(
                        scheme,
                        link -> link.atWall(given)
                                .times(evenShare(link.populations().set(), link.direction(), velocity))));
            }
            case FixedFlux _ -> {
                Expr flux = context.scalar(condition, Literals.FIXED_FLUX__FLUX, unit(species, "m/s"));
                yield Optional.of(
                        Transport.fixedFlux(scheme, flux.over(context.scales().unit(1, -1))));
            }
            case Outlet _ ->
                Optional.of(link ->
                        link.outgoing().plus(link.velocity().dot(velocity).times(value.value())));
            default -> Optional.empty();
        };
    }

    private static void declare(Diffusion species, PhysicsContext context, Populations g, Expr value) {
        int dimensions = context.dimensions();
        double volume = context.scales().unit(dimensions, 0);
        double zero = Unit.parse(unit(species, "1")).offset();
        context.field(
                new Observable("value", unit(species, "1"), "The temperature, or the concentration."),
                value.minus(zero));
        context.total(
                new Observable("total", unit(species, "m^" + dimensions), "The integral of the value."),
                value.times(volume));
        LinkQuantity inflow = Transport.inflow();
        List<Region> insulating = context.withoutCondition();
        Stream.concat(context.faces().stream(), context.bodies().stream())
                .filter(region -> !insulating.contains(region))
                .forEach(region -> context.result(
                        new Observable(
                                region.name() + "_flux",
                                unit(species, "m^" + dimensions + "/s"),
                                "What enters through " + region.name() + " in a unit of time."),
                        lattice -> lattice.sumOverLinks(g, Set.of(region.id()), inflow)[0]
                                * volume
                                / context.scales().dt()));
        species.getConditions().forEach(condition -> context.requireResolvedBodies(context.regions(condition)));
        context.divergedWhere(
                Expr.ONE.minus(value.abs().below(1e30)),
                "the value has grown without bound",
                "A reaction is faster than the time step, or the flow is too fast. Use a smaller time step.");
    }

    private static void check(
            Diffusion species, PhysicsContext context, Expr diffusivity, Expr speed, VelocitySet set) {
        double least = context.range(diffusivity).min();
        double fastest = context.range(speed).max();
        if (least <= 0) {
            context.report(Problem.error(
                    species,
                    Literals.DIFFUSION__DIFFUSIVITY,
                    "the diffusivity is not positive everywhere, so the relaxation time is at or under 0.5.",
                    "Give a formula that stays above 0."));
        } else if (least > 0) {
            context.derived("Relaxation time", least / set.soundSpeedSquared() + 0.5, "1");
        }
        if (fastest > 0.3) {
            context.report(Problem.warning(
                    species,
                    Literals.DIFFUSION__VELOCITY,
                    String.format(Locale.ROOT, "the speed is %.3g cells per step, which may blow up.", fastest),
                    "Use a time step that keeps it under 0.3."));
        }
        if (least > 0 && fastest / least > HIGH_CELL_PECLET) {
            context.report(Problem.warning(
                    species,
                    Literals.DIFFUSION__DIFFUSIVITY,
                    String.format(
                            Locale.ROOT,
                            "the Péclet number of a cell is %.3g, so steep fronts will ripple.",
                            fastest / least),
                    "Use smaller cells, or a higher diffusivity."));
        }
    }

    private static double orZero(double number) {
        return Double.isNaN(number) ? 0 : number;
    }

    /** The SI unit of the value times another. The value itself is shown in degrees Celsius, if that is its unit. */
    private static String unit(Diffusion species, String times) {
        if (times.equals("1") && Unit.parse(species.getUnit()).offset() != 0) {
            return species.getUnit();
        }
        return Dimension.of(species.getUnit()).times(Dimension.of(times)).unit();
    }
}
