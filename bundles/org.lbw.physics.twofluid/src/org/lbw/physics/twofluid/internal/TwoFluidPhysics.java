package org.lbw.physics.twofluid.internal;

import java.util.List;
import java.util.Optional;
import org.lbw.engine.Field;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.FluidPackage;
import org.lbw.physics.fluid.flow.DiffuseInterface;
import org.lbw.physics.fluid.flow.FlowBoundaries;
import org.lbw.physics.fluid.flow.FlowChecks;
import org.lbw.physics.fluid.flow.FlowOutputs;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.fluid.flow.FlowWatches;
import org.lbw.physics.fluid.flow.InterfaceChecks;
import org.lbw.physics.fluid.flow.InterfaceEnergy;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.Gradients;
import org.lbw.physics.fluid.method.Interpolation;
import org.lbw.physics.fluid.method.MassKeeper;
import org.lbw.physics.fluid.method.MomentumKeeper;
import org.lbw.physics.fluid.method.Tensor;
import org.lbw.physics.twofluid.TwoFluid;
import org.lbw.physics.twofluid.TwoFluidPackage.Literals;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;

/** The free-energy binary fluid: a flow under the force μ∇φ, which carries the order parameter φ. */
public final class TwoFluidPhysics implements PhysicsPlugin<TwoFluid> {
    @Override
    public void describe(TwoFluid fluids, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        FlowSettings settings = FlowSettings.ofOneDensity(
                fluids, context, context.number(fluids, Literals.TWO_FLUID__DENSITY), Optional.empty());
        DiffuseInterface surface = new DiffuseInterface(fluids, settings);
        FreeEnergy energy = FreeEnergy.of(fluids, settings, surface);
        double amplitude = energy.amplitude();
        Populations f = scheme.populations(context.own("f"), settings.set());
        Populations g = scheme.populations(context.own("g"), settings.set());
        Field phi = scheme.field(context.own("order parameter"));
        Field mu = scheme.field(context.own("chemical potential"));
        OrderParameter order = new OrderParameter(scheme, g, phi, mu, energy);
        InterfaceEnergy interfaces = surface.energy(phi, energy.kappa(), energy.tension(), amplitude, -amplitude);
        Expr potential = energy.bulkPotential(phi.value()).plus(interfaces.potential());

        // −φ∇μ differs from this force by a pressure only, but it makes even a flat interface unstable.
        Vec gradient = f.set().gradient(surface.insulated(phi));
        MomentumKeeper keeper = surface.momentumKeeper(gradient.times(mu.value()), gradient);
        Expr firstPart =
                phi.value().over(2 * amplitude).plus(0.5).max(Expr.ZERO).min(Expr.ONE);
        Buoyancy buoyancy = new Buoyancy(fluids, settings);
        Vec ownForce = keeper.corrected().plus(buoyancy.force().times(firstPart));
        FlowCell cell = FlowCell.of(f, false, density -> ownForce.plus(settings.bodyForce(density, f, ownForce)));

        // Layers that slide over each other add their resistances, so it is the inverse viscosity that is blended.
        Expr ratio = context.scalar(fluids, Literals.TWO_FLUID__VISCOSITY_RATIO);
        Expr viscosity = surface.viscosity()
                .over(firstPart.times(ratio.inverse().minus(1)).plus(1));
        Expr tau = Collision.relaxationTime(viscosity);
        FlowBoundaries boundaries = new FlowBoundaries(settings, f, cell, Expr.ONE, Interpolation.NONE);
        settings.holdWeight(buoyancy.commonWeight(), boundaries);

        order.follow(
                boundaries,
                entering(fluids, context, amplitude),
                FlowCell.of(f, false, _ -> Vec.ZERO).velocity());

        Vec velocity = settings.initialVelocity();
        Tensor strainRate = Gradients.ofFormula(scheme, velocity).strainRate(context.dimensions());
        scheme.initially().stage("start the order parameter").set(phi, start(fluids, context, surface, amplitude));
        scheme.initially().stage("chemical potential").set(mu, potential);
        Vec startForce = ownForce.plus(settings.bodyForce(Expr.ONE, velocity));
        scheme.initially()
                .stage("start the flow")
                .set(
                        f,
                        FlowCell.of(f.set(), List.of(), Expr.ZERO, Expr.ONE, velocity, startForce)
                                .consistentWith(strainRate, tau))
                .set(g, order.equilibrium(velocity));

        scheme.eachStep().stage("collide").stream(
                f, boundaries.absorbed(settings.collision().collide(cell, tau)))
                .stream(g, order.equilibrium(cell.velocity()));
        if (boundaries.isClosed() && !boundaries.wallVelocities().isEmpty()) {
            List.of(f, g).forEach(populations -> MassKeeper.add(scheme, populations));
        }
        scheme.eachStep().stage("order parameter").set(phi, g.sum());
        scheme.eachStep().stage("chemical potential").set(mu, potential);
        keeper.measure();
        scheme.onPoke().stage("compress").set(f, cell.compressedBy(scheme.pokeWeight()));

        FlowOutputs outputs = new FlowOutputs(settings, f, cell, cell.excess().over(3), viscosity);
        outputs.declare(
                cell.excess(),
                boundaries,
                Optional.of(phi.value().over(amplitude)),
                link -> interfaces.forceOnWall(
                        link, energy.bulkEnergy(phi.value()).negated()),
                interfaces::torqueOnWall);
        declare(settings, order);
        context.advise(numerics -> buoyancy.advise(numerics, surface.viscosity().times(ratio.max(Expr.ONE))));
        buoyancy.check(cell.velocity(), viscosity);
        watch(settings, surface, order, cell, viscosity, boundaries.isClosed());
        FlowChecks checks = new FlowChecks(settings);
        checks.before(
                surface.viscosity().times(ratio.min(Expr.ONE)),
                FluidPackage.Literals.TWO_PHASE_FLOW__VISCOSITY,
                boundaries);
        checks.during(
                cell.inertia(),
                cell.velocity(),
                surface.whyDiverged(new FlowWatches(outputs, boundaries).ofOneDensity()));
    }

    /** Declares what must hold of the interface. */
    private static void watch(
            FlowSettings settings,
            DiffuseInterface surface,
            OrderParameter order,
            FlowCell cell,
            Expr viscosity,
            boolean closed) {
        TwoFluid fluids = (TwoFluid) settings.flow();
        double amplitude = order.energy().amplitude();
        ProfileChecks profile = ProfileChecks.of(fluids, settings.context(), order.energy());
        profile.watchBounds(order.phi().value().over(amplitude));
        if (fluids.eIsSet(FluidPackage.Literals.TWO_PHASE_FLOW__INITIAL_SHAPE)
                && !fluids.eIsSet(Literals.TWO_FLUID__INITIAL_ORDER_PARAMETER)) {
            profile.watchSlope(
                    settings.set()
                            .gradient(surface.insulated(order.phi()))
                            .length()
                            .over(amplitude),
                    surface.width());
            FreeEnergy energy = order.energy();
            Expr diffusiveLoss = settings.set()
                    .gradient(surface.insulated(order.mu()))
                    .squared()
                    .times(energy.mobility());
            InterfaceChecks.Phases phases =
                    new InterfaceChecks.Phases(order.phi(), amplitude, -amplitude, energy.tension(), diffusiveLoss);
            InterfaceChecks drops = new InterfaceChecks(settings, surface, phases, cell, viscosity);
            drops.watchDrops(Expr.of(closed ? 1 : 0), ", or a lower mobility to delay it");
            drops.watchDiffusion();
        }
    }

    private static Expr entering(TwoFluid fluids, PhysicsContext context, double amplitude) {
        return fluids.eIsSet(Literals.TWO_FLUID__INFLOW_ORDER_PARAMETER)
                ? context.scalar(fluids, Literals.TWO_FLUID__INFLOW_ORDER_PARAMETER)
                : Expr.of(-amplitude);
    }

    private static Expr start(TwoFluid fluids, PhysicsContext context, DiffuseInterface surface, double amplitude) {
        Optional<Expr> shape = surface.initialPhase(Literals.TWO_FLUID__INITIAL_ORDER_PARAMETER);
        if (fluids.eIsSet(Literals.TWO_FLUID__INITIAL_ORDER_PARAMETER)) {
            return context.scalar(fluids, Literals.TWO_FLUID__INITIAL_ORDER_PARAMETER);
        }
        return shape.orElseGet(() -> context.scheme()
                        .frozenNoise(context.own("start"))
                        .minus(0.5)
                        .times(0.2))
                .times(amplitude);
    }

    private static void declare(FlowSettings settings, OrderParameter order) {
        PhysicsContext context = settings.context();
        context.signedField(
                new Observable("order_parameter", "1", "Positive in the first fluid, negative in the second."),
                order.phi().value());
        context.signedField(
                new Observable("chemical_potential", "Pa", "The change of the free energy with the order parameter."),
                order.mu().value().times(settings.units().pressure()));
        context.total(
                new Observable(
                        "mean_order_parameter", "1", "The sum of the order parameter over the number of all cells."),
                order.phi().value().over(context.grid().cells()));
        context.minor("density", "mean_order_parameter");
    }
}
