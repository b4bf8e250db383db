package org.lbw.physics.liquidgas.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.lbw.engine.Field;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.fluid.FluidPackage;
import org.lbw.physics.fluid.flow.DiffuseInterface;
import org.lbw.physics.fluid.flow.FlowBoundaries;
import org.lbw.physics.fluid.flow.FlowChecks;
import org.lbw.physics.fluid.flow.FlowOutputs;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.fluid.flow.FlowWatches;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.Gradients;
import org.lbw.physics.fluid.method.Interpolation;
import org.lbw.physics.fluid.method.MassKeeper;
import org.lbw.physics.fluid.method.Tensor;
import org.lbw.physics.liquidgas.Forcing;
import org.lbw.physics.liquidgas.LiquidGas;
import org.lbw.physics.liquidgas.LiquidGasPackage.Literals;
import org.lbw.runs.Evidence;
import org.lbw.runs.Monitor;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Range;

/** One substance at a fixed temperature, with a square-gradient free energy. */
public final class LiquidGasPhysics implements PhysicsPlugin<LiquidGas> {
    /** A case that starts hotter than this has its interface set up as at {@link #MILD}, in case it is cooled. */
    private static final double HOTTEST = 0.9999;

    private static final double MILD = 0.9;
    private static final double COLDEST = 0.2;
    private static final double SOUND_DENSITY_RATIO = 1000;
    private static final double MAX_DENSITY_RATIO = 1e4;
    private static final double STEEP_RATIO = 30;
    private static final double MOST_COMPRESSION = 0.05;

    @Override
    public void describe(LiquidGas fluid, PhysicsContext context) {
        FlowSettings settings =
                new FlowSettings(fluid, context, context.number(fluid, Literals.LIQUID_GAS__CRITICAL_DENSITY));
        settings.refuseIdealGasCollision("for liquid and gas");
        DiffuseInterface surface = new DiffuseInterface(fluid, settings);
        substance(fluid, settings).ifPresent(substance -> describe(fluid, substance, settings, surface));
    }

    private static void describe(
            LiquidGas fluid, Substance substance, FlowSettings settings, DiffuseInterface surface) {
        PhysicsContext context = settings.context();
        SchemeBuilder scheme = context.scheme();
        Populations f = scheme.populations(context.own("f"), settings.set());
        Field n = scheme.field(context.own("density"));
        Method method = fluid.getForcing() == Forcing.WELL_BALANCED
                ? new WellBalanced(substance, settings, surface, f, n)
                : new Textbook(substance, settings, surface, f, n, fluid.getForcing() == Forcing.FIVE_POINT);
        FlowCell cell = method.cell();
        Expr viscosity = surface.viscosity();
        Expr tau = Collision.relaxationTime(viscosity);
        FlowBoundaries boundaries = new FlowBoundaries(settings, f, cell, n.value(), Interpolation.NONE);

        Vec velocity = settings.initialVelocity();
        Tensor strainRate = Gradients.ofFormula(scheme, velocity).strainRate(context.dimensions());
        scheme.initially().stage("start the density").set(n, initialDensity(fluid, substance, settings, surface));
        method.update(scheme.initially());
        scheme.initially()
                .stage("start the flow")
                .set(f, method.start(cell.with(cell.excess(), cell.inertia(), velocity), strainRate, tau));

        scheme.eachStep().stage("collide").stream(f, method.collide(cell, settings.collision(), tau));
        if (!boundaries.wallVelocities().isEmpty()) {
            MassKeeper.add(scheme, f);
        }
        Expr poked = f.get(0).plus(n.value().times(scheme.pokeWeight()));
        scheme.onPoke().stage("compress").set(f, f.set().each(i -> i == 0 ? poked : f.get(i)));
        for (Steps steps : List.of(scheme.eachStep(), scheme.onPoke())) {
            steps.stage("density").set(n, method.density());
            method.update(steps);
        }
        method.endStep();

        Coexistence phases = substance.phases();
        Expr phase = n.value().times(2).minus(phases.liquid() + phases.gas()).over(phases.liquid() - phases.gas());
        // Where two faces meet, it is the whole pressure that the outputs must share between them.
        FlowCell shown = cell.with(method.pressure().times(3), cell.inertia(), cell.velocity());
        FlowOutputs outputs = new FlowOutputs(settings, f, shown, method.pressure(), viscosity.times(n.value()));
        outputs.declare(n.value().minus(1), boundaries, Optional.of(phase), method::forceOnWall, method::torqueOnWall);
        context.signedField(
                new Observable(
                        "chemical_potential",
                        "m^2/s^2",
                        "The chemical potential per mass, which is uniform at equilibrium."),
                method.chemicalPotential().times(context.scales().unit(2, -2)));
        if (fluid.getForcing() != Forcing.WELL_BALANCED) {
            context.report(Problem.warning(
                            fluid,
                            Literals.LIQUID_GAS__FORCING,
                            "this forcing misses the density of the gas by 10% or more, and takes no notice of the interfaceWidth, the surfaceTension and contact angles.",
                            "Use wellBalanced, unless that error is what you want to see.")
                    .withFix(QuickFix.set(fluid, Literals.LIQUID_GAS__FORCING, "wellBalanced"))
                    .ofKind("model-range"));
        } else if (fluid.eIsSet(FluidPackage.Literals.TWO_PHASE_FLOW__INITIAL_SHAPE)
                && !fluid.eIsSet(Literals.LIQUID_GAS__INITIAL_DENSITY)) {
            method.watchInterfaces(viscosity);
            watchCompression(fluid, context, substance, n);
        }
        FlowChecks checks = new FlowChecks(settings);
        checks.before(viscosity, FluidPackage.Literals.TWO_PHASE_FLOW__VISCOSITY, boundaries);
        Function<Evidence, String> ofFlow = surface.whyDiverged(new FlowWatches(outputs, boundaries));
        checks.during(
                n.value(),
                cell.velocity(),
                run -> fluid.getForcing() == Forcing.WELL_BALANCED
                        ? ofFlow.apply(run)
                                + (phases.liquid() > STEEP_RATIO * phases.gas()
                                        ? String.format(
                                                Locale.ROOT,
                                                " The liquid is %.0f times as dense as the gas, which holds near rest only: raise T/Tc.",
                                                phases.liquid() / phases.gas())
                                        : "")
                        : "This forcing fails below a T/Tc of about 0.9. Use wellBalanced.");
    }

    /** The stiffness follows from the tension and the width, so a wide interface makes a far softer liquid than a real one. */
    private static void watchCompression(LiquidGas fluid, PhysicsContext context, Substance substance, Field n) {
        Expr excess = n.value().over(substance.phases().liquid()).minus(1).times(substance.isAsDesigned());
        Monitor compression = context.monitor("compression", lattice -> lattice.max(excess));
        context.watch(run -> Optional.of(run.during(compression, 0.5, 1).max())
                .filter(most -> most > MOST_COMPRESSION)
                .map(most -> Problem.warning(
                                fluid,
                                null,
                                String.format(
                                        Locale.ROOT,
                                        "the liquid is compressed by %.0f%%, so its depth, weight and buoyancy are wrong by up to as much. Its stiffness is proportional to the surface tension over the interface's width.",
                                        100 * most),
                                "Use smaller cells with as many across the interface, or a lower T/Tc.")
                        .ofKind("density")));
    }

    private static Optional<Substance> substance(LiquidGas fluid, FlowSettings settings) {
        PhysicsContext context = settings.context();
        EquationOfState state = switch (fluid.getEquationOfState()) {
            case VAN_DER_WAALS -> EquationOfState.VAN_DER_WAALS;
            case CARNAHAN_STARLING -> EquationOfState.CARNAHAN_STARLING;
        };
        Expr temperature = context.scalar(fluid, Literals.LIQUID_GAS__TEMPERATURE);
        double t = context.range(temperature).min();
        String remedy = "Use a T/Tc from 0.4 to 1 for van der Waals, or from 0.55 for Carnahan-Starling.";
        if (!(t > 0)) {
            context.report(Problem.error(fluid, Literals.LIQUID_GAS__TEMPERATURE, "T/Tc must be above 0.", remedy));
            return Optional.empty();
        }
        double design = t > HOTTEST ? MILD : Math.max(t, COLDEST);
        Coexistence phases = Coexistence.of(state, design);
        double ratio = phases.liquid() / phases.gas();
        if (ratio > SOUND_DENSITY_RATIO) {
            String cause = String.format(
                    Locale.ROOT, "at this T/Tc the liquid is over %.0f times as dense as the gas, ", ratio);
            context.report(
                    ratio > MAX_DENSITY_RATIO
                            ? Problem.error(
                                    fluid,
                                    Literals.LIQUID_GAS__TEMPERATURE,
                                    cause + "which the lattice cannot hold.",
                                    remedy)
                            : Problem.warning(
                                            fluid,
                                            Literals.LIQUID_GAS__TEMPERATURE,
                                            cause + "which may blow up, or never settle.",
                                            remedy)
                                    .ofKind("model-range"));
        }
        if (t <= HOTTEST) {
            maxwell(settings, "liquid", phases.liquid());
            maxwell(settings, "gas", phases.gas());
            context.derived("Density ratio", ratio, "1");
        }
        return Optional.of(new Substance(state, temperature, design, phases));
    }

    private static void maxwell(FlowSettings settings, String phase, double reduced) {
        double density = reduced * settings.units().density();
        settings.context().minor("maxwell_" + phase + "_density");
        settings.context().derived("Maxwell " + phase + " density", density, "kg/m^3");
        settings.context()
                .finalResult(
                        new Observable(
                                "maxwell_" + phase + "_density",
                                "kg/m^3",
                                "What Maxwell's construction gives at the starting temperature."),
                        _ -> density);
    }

    private static Expr initialDensity(
            LiquidGas fluid, Substance substance, FlowSettings settings, DiffuseInterface surface) {
        PhysicsContext context = settings.context();
        Coexistence phases = substance.phases();
        Optional<Expr> phase = surface.initialPhase(Literals.LIQUID_GAS__INITIAL_DENSITY);
        if (phase.isPresent()) {
            return phase.get()
                    .plus(1)
                    .times((phases.liquid() - phases.gas()) / 2)
                    .plus(phases.gas());
        }
        if (!fluid.eIsSet(Literals.LIQUID_GAS__INITIAL_DENSITY)) {
            return context.scheme()
                    .frozenNoise(context.own("start"))
                    .minus(0.5)
                    .times(0.02)
                    .plus(1);
        }
        Expr density = context.scalar(fluid, Literals.LIQUID_GAS__INITIAL_DENSITY)
                .over(settings.units().density());
        Range range = context.range(density);
        if (range.min() <= 0 || range.max() >= substance.state().pole()) {
            context.report(Problem.error(
                    fluid,
                    Literals.LIQUID_GAS__INITIAL_DENSITY,
                    String.format(
                            Locale.ROOT,
                            "the density must lie above 0 and below the equation of state's pole, %.4g, and it does not.",
                            substance.state().pole() * settings.units().density()),
                    String.format(
                            Locale.ROOT,
                            "Keep it between the gas's %.4g and the liquid's %.4g, or give an initialShape.",
                            phases.gas() * settings.units().density(),
                            phases.liquid() * settings.units().density())));
        }
        return density;
    }
}
