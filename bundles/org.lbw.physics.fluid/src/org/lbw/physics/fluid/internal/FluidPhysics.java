package org.lbw.physics.fluid.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.engine.Grid;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.fluid.Fluid;
import org.lbw.physics.fluid.FluidPackage.Literals;
import org.lbw.physics.fluid.flow.CollisionPlugin;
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
import org.lbw.physics.fluid.method.StartPressure;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Range;

/** A Newtonian fluid: the weakly compressible Navier-Stokes equations, with pressure (ρ − 1)/3 on the lattice. */
public final class FluidPhysics implements PhysicsPlugin<Fluid> {
    @Override
    public void describe(Fluid fluid, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Optional<Expr> given = fluid.eIsSet(Literals.FLUID__INITIAL_PRESSURE)
                ? Optional.of(context.scalar(fluid, Literals.FLUID__INITIAL_PRESSURE))
                : Optional.empty();
        FlowSettings settings =
                FlowSettings.ofOneDensity(fluid, context, context.number(fluid, Literals.FLUID__DENSITY), given);
        if (fluid.isIncompressible()) {
            settings.refuseIdealGasCollision("with the incompressible equilibrium");
        }
        Expr viscosity = viscosity(fluid, settings);
        Expr tau = scheme.stored(Collision.relaxationTime(viscosity));
        Populations f = scheme.populations(context.own("f"), settings.set());
        FlowCell cell = FlowCell.of(f, fluid.isIncompressible(), density -> settings.bodyForce(density, f));
        Interpolation walls = switch (fluid.getWalls()) {
            case LINEAR -> Interpolation.LINEAR;
            case CENTRAL -> Interpolation.CENTRAL;
            case STAIRCASE -> Interpolation.NONE;
        };
        FlowBoundaries boundaries = new FlowBoundaries(settings, f, cell, Expr.ONE, walls);

        Expr pressure = given.map(settings::startingPressure).orElseGet(() -> balancingPressure(settings, boundaries));
        List<Expr> start = start(fluid, settings, pressure, tau);
        scheme.initially().stage("start the flow").set(f, start);
        List<Expr> collided = settings.collision(temperature(fluid, settings)).collide(cell, tau);
        boundaries.follow(scheme.eachStep().stage("collide").stream(f, boundaries.absorbed(collided)));
        boolean curved = walls != Interpolation.NONE && !context.bodies().isEmpty();
        if (boundaries.isClosed() && (curved || !boundaries.wallVelocities().isEmpty())) {
            MassKeeper.add(scheme, f);
        }
        scheme.onPoke().stage("compress").set(f, cell.compressedBy(scheme.pokeWeight()));

        FlowOutputs outputs = new FlowOutputs(settings, f, cell, cell.excess().over(3), viscosity);
        outputs.declare(cell.excess(), boundaries, Optional.empty());
        FlowChecks checks = new FlowChecks(settings);
        checks.before(
                viscosity,
                fluid.eIsSet(Literals.FLUID__VISCOSITY) ? Literals.FLUID__VISCOSITY : Literals.FLUID__SHEAR_GAMMA,
                boundaries);
        FlowWatches watches =
                new FlowWatches(outputs, boundaries).ofOneDensity().ofOnePhase(soundIsMeant(fluid, settings, given));
        checks.during(cell.excess().plus(1), cell.velocity(), watches::whyDiverged);
    }

    /** A case is about sound if it says so, has thermal noise or one dimension, or starts a fluid at rest with a wave. */
    private static boolean soundIsMeant(Fluid fluid, FlowSettings settings, Optional<Expr> startingPressure) {
        PhysicsContext context = settings.context();
        Range start = startingPressure
                .map(settings::startingPressure)
                .map(context::range)
                .orElse(Range.UNKNOWN);
        Vec velocity = settings.initialVelocity();
        List<Vec> slopes = Gradients.ofFormula(context.scheme(), velocity).byAxis();
        Expr divergence = Expr.sum(IntStream.range(0, 3)
                .mapToObj(axis -> slopes.get(axis).get(axis))
                .toList());
        Expr curl = new Gradients(slopes).curl().length();
        boolean wave =
                context.range(divergence).magnitude() > 10 * context.range(curl).max()
                        || start.max() > start.min() && context.range(curl).max() == 0;
        return fluid.isSound() || fluid.eIsSet(Literals.FLUID__KT) || context.dimensions() == 1 || wave;
    }

    /** The populations of the starting velocity, with a pressure, and the stress that belongs to it. */
    private static List<Expr> start(Fluid fluid, FlowSettings settings, Expr pressure, Expr tau) {
        PhysicsContext context = settings.context();
        Vec velocity = settings.initialVelocity();
        Gradients gradients = Gradients.ofFormula(context.scheme(), velocity);
        Expr inertia = fluid.isIncompressible() ? Expr.ONE : pressure.times(3).plus(1);
        return FlowCell.of(
                        settings.set(),
                        List.of(),
                        pressure.times(3),
                        inertia,
                        velocity,
                        settings.bodyForce(inertia, velocity))
                .consistentWith(gradients.strainRate(context.dimensions()), tau);
    }

    /** The pressure that balances the starting flow and the body force. */
    private static Expr balancingPressure(FlowSettings settings, FlowBoundaries boundaries) {
        PhysicsContext context = settings.context();
        Vec velocity = settings.initialVelocity();
        Vec inertia = Gradients.ofFormula(context.scheme(), velocity).along(velocity);
        Vec force = settings.bodyForce(Expr.ONE, velocity);
        boolean pushed = pushesOnFaces(settings.wholeBodyForce(Expr.ONE, velocity), context.grid());
        if (!inertia.isZero() || pushed && pushesOnFaces(force, context.grid())) {
            return StartPressure.solve(
                    context.scheme(), context.own("start"), inertia.minus(force), boundaries.pressures());
        }
        if (pushed) {
            StartPressure.dropped(settings.upgrade(), context.dimensions());
        }
        return Expr.ZERO;
    }

    /** Whether a force has a part towards a face, so that the fluid would slosh until a pressure holds it. */
    private static boolean pushesOnFaces(Vec force, Grid grid) {
        return grid.faces().stream().anyMatch(face -> !force.get(face.axis()).is(0));
    }

    private static Expr viscosity(Fluid fluid, FlowSettings settings) {
        PhysicsContext context = settings.context();
        boolean byGamma = fluid.eIsSet(Literals.FLUID__SHEAR_GAMMA);
        if (byGamma == fluid.eIsSet(Literals.FLUID__VISCOSITY)) {
            context.report(Problem.error(
                    fluid,
                    Literals.FLUID__VISCOSITY,
                    byGamma ? "viscosity and shearGamma set the same thing." : "the fluid has no viscosity.",
                    "Give either viscosity, such as 1e-6[m^2/s] for water or 0.02 in lattice units, or shearGamma."));
            return Expr.ONE;
        }
        if (byGamma) {
            Expr gamma = context.scalar(fluid, Literals.FLUID__SHEAR_GAMMA);
            return gamma.plus(1).over(Expr.ONE.minus(gamma).times(6));
        }
        return context.scalar(fluid, Literals.FLUID__VISCOSITY)
                .over(settings.units().viscosity());
    }

    private static Expr temperature(Fluid fluid, FlowSettings settings) {
        PhysicsContext context = settings.context();
        Expr temperature = context.scalar(fluid, Literals.FLUID__KT)
                .over(settings.units().force() * context.scales().dx());
        if (!temperature.is(0) && !settings.collisionIs(CollisionPlugin.Trait.FLUCTUATES)) {
            context.report(Problem.error(
                            fluid,
                            Literals.FLUID__KT,
                            "thermal fluctuations need the MRT collision.",
                            "Set collision to MRT, or kT to 0.")
                    .withFix(QuickFix.set(fluid, Literals.FLOW__COLLISION, "MRT")));
        }
        return temperature;
    }
}
