package org.lbw.physics.thermal.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.engine.Populations;
import org.lbw.engine.Regions;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.Condition;
import org.lbw.model.problem.Problem;
import org.lbw.physics.thermal.Reservoir;
import org.lbw.physics.thermal.ThermalGas;
import org.lbw.physics.thermal.ThermalPackage.Literals;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Points;
import org.lbw.runs.Range;
import org.lbw.runs.Scales;

/** A gas with one degree of freedom, so with the adiabatic index 3 and the speed of sound √(3θ). */
public final class ThermalGasPhysics implements PhysicsPlugin<ThermalGas> {
    /** The linearly stable θ at rest lies between these, for these relaxation times. */
    private static final double[] TAUS = {0.5, 0.55, 0.6, 1};

    private static final Points COLDEST = new Points(TAUS, new double[] {0.55, 0.45, 0.38, 0.34});
    private static final Points HOTTEST = new Points(TAUS, new double[] {0.45, 0.55, 0.63, 0.72});

    /** A shock tube is stable at 2, and blows up at 4. */
    private static final double HIGH_DENSITY_RATIO = 3;

    @Override
    public void describe(ThermalGas gas, PhysicsContext context) {
        if (context.dimensions() != 1) {
            context.report(Problem.error(
                    gas,
                    null,
                    "the thermal gas is one-dimensional, and the domain is not.",
                    "Give the domain a size with one component."));
            return;
        }
        SchemeBuilder scheme = context.scheme();
        Expr tau = context.scalar(gas, Literals.THERMAL_GAS__RELAXATION_TIME);
        D1Q5.State start = state(
                context,
                gas,
                Literals.THERMAL_GAS__INITIAL_DENSITY,
                Literals.THERMAL_GAS__INITIAL_VELOCITY,
                Literals.THERMAL_GAS__INITIAL_TEMPERATURE);
        Populations f = scheme.populations(context.own("f"), D1Q5.SET);
        D1Q5.State now = D1Q5.State.of(f);
        List<Expr> equilibrium = now.equilibrium();
        scheme.initially().stage("start the gas").set(f, start.equilibrium());
        scheme.eachStep().stage("collide").stream(
                f,
                D1Q5.SET.each(
                        i -> f.get(i).plus(equilibrium.get(i).minus(f.get(i)).over(tau))));
        scheme.onPoke()
                .stage("compress")
                .set(f, D1Q5.SET.each(i -> f.get(i).times(scheme.pokeWeight().plus(1))));

        List<D1Q5.State> given = new ArrayList<>(List.of(start));
        for (Condition condition : gas.getConditions()) {
            if (condition instanceof Reservoir) {
                D1Q5.State outside = state(
                        context,
                        condition,
                        Literals.RESERVOIR__DENSITY,
                        Literals.RESERVOIR__VELOCITY,
                        Literals.RESERVOIR__TEMPERATURE);
                given.add(outside);
                scheme.boundary(
                        f,
                        context.regions(condition),
                        link -> link.atWall(outside.equilibrium().get(link.direction())));
                checkTemperature(context, condition, Literals.RESERVOIR__TEMPERATURE, outside.theta(), tau);
            }
        }
        Set<Integer> walls = new HashSet<>(Set.of(Regions.DRAWN));
        context.withoutCondition().forEach(region -> walls.add(region.id()));
        scheme.boundary(f, walls, D1Q5.mirror(scheme));

        GasWatch watch = new GasWatch(gas, context, now, tau);
        watch.watchDivergence(stable(context, tau));
        watch.watchWaves();
        watch.checkRounding(disturbance(context, given));
        declare(context, now);
        check(context, gas, start, tau);
    }

    private static D1Q5.State state(
            PhysicsContext context, EObject owner, EAttribute n, EAttribute u, EAttribute theta) {
        Scales scales = context.scales();
        return new D1Q5.State(
                context.scalar(owner, n),
                context.scalar(owner, u).over(scales.unit(1, -1)),
                context.scalar(owner, theta).over(scales.unit(2, -2)));
    }

    private static void declare(PhysicsContext context, D1Q5.State now) {
        Scales scales = context.scales();
        Expr theta = now.theta().times(scales.unit(2, -2));
        context.field(new Observable("density", "kg/m^3", "The mass per volume."), now.n());
        context.vectorField(
                new Observable("velocity", "m/s", "The velocity of the gas."),
                Vec.of(List.of(now.u().times(scales.unit(1, -1)))));
        context.field(new Observable("temperature", "m^2/s^2", "The temperature as kT/m."), theta);
        context.field(
                new Observable("pressure", "Pa", "The density times the temperature."),
                now.n().times(theta));
        context.total(
                new Observable("mass", "kg/m^2", "The mass of all the gas."),
                now.n().times(scales.dx()));
        context.minor("mass", "energy");
        context.total(
                new Observable("energy", "J/m^2", "The thermal and the kinetic energy of all the gas."),
                now.energy().times(scales.unit(3, -2)));

        context.divergedWhere(
                D1Q5.besideThinWall(context.scheme()),
                "gas passes through a wall",
                "A wall in the thermal gas must be two cells thick or more.");
    }

    private static void check(PhysicsContext context, ThermalGas gas, D1Q5.State start, Expr tau) {
        context.advise(numerics -> {
            Range theta = numerics.estimate(start.theta());
            numerics.limitStep(
                    "the temperature, which must be near 0.5 on the lattice",
                    Math.sqrt(1 / (theta.min() + theta.max())));
        });
        double relaxationTime = context.range(tau).min();
        if (relaxationTime <= 0.5) {
            context.report(Problem.error(
                    gas,
                    Literals.THERMAL_GAS__RELAXATION_TIME,
                    "the relaxation time must be above 0.5.",
                    "Use one between 0.6 and 1."));
            return;
        }
        Range density = context.range(start.n());
        if (density.min() <= 0) {
            context.report(Problem.error(
                    gas,
                    Literals.THERMAL_GAS__INITIAL_DENSITY,
                    "the density is not positive everywhere.",
                    "Give a formula that stays above 0."));
        } else if (density.max() > HIGH_DENSITY_RATIO * density.min()) {
            context.report(Problem.warning(
                            gas,
                            Literals.THERMAL_GAS__INITIAL_DENSITY,
                            String.format(
                                    Locale.ROOT,
                                    "the density ratio is %.3g, at which a shock is likely to blow up.",
                                    density.max() / density.min()),
                            "Keep it under 3.")
                    .ofKind("model-range"));
        }
        checkTemperature(context, gas, Literals.THERMAL_GAS__INITIAL_TEMPERATURE, start.theta(), tau);
        context.derived("Relaxation time", relaxationTime, "1");
        context.derived(
                "Mach number",
                context.range(start.u().over(start.theta().times(3).sqrt())).magnitude(),
                "1");
    }

    private static void checkTemperature(
            PhysicsContext context, EObject owner, EAttribute setting, Expr theta, Expr tau) {
        Range range = context.range(theta);
        double coldest = stable(context, tau).min();
        double hottest = stable(context, tau).max();
        if (range.min() <= 0) {
            context.report(Problem.error(
                    owner, setting, "the temperature is not positive everywhere.", "Use one near 0.5*dx^2/dt^2."));
        } else if (range.min() < coldest || range.max() > hottest) {
            String stable = coldest > hottest
                    ? "none is stable"
                    : String.format(Locale.ROOT, "only %.2f to %.2f is stable", coldest, hottest);
            context.report(Problem.warning(
                            owner,
                            setting,
                            String.format(
                                    Locale.ROOT,
                                    "the temperature on the lattice is %.3g, and at this relaxation time %s.",
                                    range.min() < coldest ? range.min() : range.max(),
                                    stable),
                            "Choose the temperature or the time step so that it is near 0.5*dx^2/dt^2"
                                    + (context.range(tau).min() < 0.6
                                            ? ", with a relaxation time of 0.6 or more."
                                            : "."))
                    .ofKind("model-range"));
        }
    }

    private static Range stable(PhysicsContext context, Expr tau) {
        double relaxationTime = Math.clamp(context.range(tau).min(), 0.5, 1);
        return new Range(COLDEST.at(relaxationTime), HOTTEST.at(relaxationTime));
    }

    /** The largest difference among the given states over the run, relative to the state. */
    private static double disturbance(PhysicsContext context, List<D1Q5.State> given) {
        Set<Integer> faces = new HashSet<>();
        context.faces().forEach(face -> faces.add(face.id()));
        List<Function<D1Q5.State, Expr>> parts = List.of(
                state -> state.n().log(), D1Q5.State::u, state -> state.theta().log());
        double largest = 0;
        for (Function<D1Q5.State, Expr> part : parts) {
            Range all = context.range(part.apply(given.getFirst()));
            for (D1Q5.State outside : given.subList(1, given.size())) {
                Range own = context.range(part.apply(outside), faces);
                all = new Range(Math.min(all.min(), own.min()), Math.max(all.max(), own.max()));
            }
            largest = Math.max(largest, all.max() - all.min());
        }
        return largest;
    }
}
