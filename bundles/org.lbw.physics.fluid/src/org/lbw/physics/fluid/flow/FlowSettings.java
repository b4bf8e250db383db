package org.lbw.physics.fluid.flow;

import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__ACCELERATION;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__BULK_GAMMA;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__BULK_VISCOSITY;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__COLLISION;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__FORCE;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__GHOST_GAMMA;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__INITIAL_VELOCITY;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__LATTICE;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__MAGIC;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__PLANE_SPEED;
import static org.lbw.physics.fluid.FluidPackage.Literals.FLOW__SMAGORINSKY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.lbw.engine.Global;
import org.lbw.engine.Grid;
import org.lbw.engine.Populations;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.fluid.CollisionKind;
import org.lbw.physics.fluid.Flow;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.Mrt;
import org.lbw.runs.PhysicsContext;

/** What every flow has, checked and in lattice units: its velocity set, collision, body force and starting velocity. */
public final class FlowSettings {
    private final Flow flow;
    private final PhysicsContext context;
    private final FlowUnits units;
    private final VelocitySet set;
    private final Vec force;
    private final Vec acceleration;
    private final Expr planeSpeed;
    private final Map<Expr, Expr> stored = new HashMap<>();

    /** @param density what the lattice's density 1 stands for, in case units */
    public FlowSettings(Flow flow, PhysicsContext context, double density) {
        this.flow = flow;
        this.context = context;
        units = new FlowUnits(context.scales(), context.dimensions(), density);
        set = chooseSet();
        double perMass = 1 / context.scales().unit(1, -2);
        force = context.vector(flow, FLOW__FORCE).times(perMass / density);
        acceleration = context.vector(flow, FLOW__ACCELERATION).times(perMass);
        planeSpeed = flow.eIsSet(FLOW__PLANE_SPEED) ? slidingSpeed() : Expr.ZERO;
    }

    /** The element of the case that the settings come from. */
    public Flow flow() {
        return flow;
    }

    /** Where the flow describes itself. */
    public PhysicsContext context() {
        return context;
    }

    /** The factors between the lattice and the case. */
    public FlowUnits units() {
        return units;
    }

    /** The lattice that the flow runs on. */
    public VelocitySet set() {
        return set;
    }

    /**
     * The body force per volume.
     *
     * @param velocity what the formulas get if they read this flow's velocity, which itself includes half the force
     */
    public Vec bodyForce(Expr density, Vec velocity) {
        List<Expr> inCaseUnits = velocity.times(units.speed()).components(context.dimensions());
        UnaryOperator<Expr> bound = formula -> {
            Expr replaced = context.withOwnField(formula, "velocity", inCaseUnits);
            boolean readsVelocity = !Graphs.symbols(replaced).equals(Graphs.symbols(formula));
            return readsVelocity ? replaced : stored.computeIfAbsent(formula, context.scheme()::stored);
        };
        return force.map(bound).plus(acceleration.map(bound).times(density));
    }

    /** The body force per volume on the fluid that these populations hold. */
    public Vec bodyForce(Expr density, Populations f) {
        return bodyForce(density, f.flux().over(density));
    }

    /** The acceleration if it is the same everywhere, as gravity is; else 0. */
    public Vec uniformAcceleration() {
        boolean uniform = Graphs.symbols(acceleration.components(3)).stream().allMatch(Global.class::isInstance);
        return uniform ? acceleration : Vec.ZERO;
    }

    /** In cells per step. */
    public Vec initialVelocity() {
        return context.vector(flow, FLOW__INITIAL_VELOCITY).times(1 / units.speed());
    }

    /** The speed of the Lees-Edwards planes; the constant 0 if there are none. */
    public Expr planeSpeed() {
        return planeSpeed;
    }

    /** The chosen operator, with the eddy viscosity if there is one. */
    public Collision collision() {
        return collision(Expr.ZERO);
    }

    /** @param temperature kT of the fluctuations, which only MRT has */
    public Collision collision(Expr temperature) {
        CollisionKind kind = flow.getCollision();
        warnIfUnused(FLOW__MAGIC, CollisionKind.TRT);
        warnIfUnused(FLOW__GHOST_GAMMA, CollisionKind.MRT);
        warnIfUnused(FLOW__BULK_GAMMA, CollisionKind.MRT, CollisionKind.CUMULANT);
        warnIfUnused(FLOW__BULK_VISCOSITY, CollisionKind.MRT, CollisionKind.CUMULANT);
        Collision operator = switch (kind) {
            case BGK -> Collision.bgk();
            case TRT -> Collision.trt(context.scalar(flow, FLOW__MAGIC));
            case REGULARISED -> Collision.regularised();
            case MRT ->
                new Mrt(
                        bulkGamma(),
                        context.scalar(flow, FLOW__GHOST_GAMMA),
                        temperature,
                        mode -> context.scheme().noise(context.own("mode " + mode)));
            case CUMULANT -> Collision.cumulant(bulkGamma());
        };
        return operator.withSmagorinsky(context.scheme().stored(context.scalar(flow, FLOW__SMAGORINSKY)));
    }

    private Expr bulkGamma() {
        if (!flow.eIsSet(FLOW__BULK_VISCOSITY)) {
            return flow.eIsSet(FLOW__BULK_GAMMA) ? context.scalar(flow, FLOW__BULK_GAMMA) : Expr.ZERO;
        }
        if (flow.eIsSet(FLOW__BULK_GAMMA)) {
            context.report(Problem.error(
                            flow,
                            FLOW__BULK_GAMMA,
                            "bulkViscosity and bulkGamma set the same thing.",
                            "Give only one of them.")
                    .withFix(QuickFix.set(flow, FLOW__BULK_GAMMA, "")));
        }
        return Mrt.bulkGamma(context.scalar(flow, FLOW__BULK_VISCOSITY).over(units.viscosity()), set.dimensions());
    }

    private void warnIfUnused(EAttribute setting, CollisionKind... users) {
        if (flow.eIsSet(setting) && !List.of(users).contains(flow.getCollision())) {
            context.report(Problem.warning(
                            flow,
                            setting,
                            setting.getName() + " has no effect on the " + flow.getCollision() + " collision.",
                            "Remove it, or use the " + users[0] + " collision.")
                    .withFix(QuickFix.set(flow, setting, "")));
        }
    }

    private VelocitySet chooseSet() {
        int dimensions = context.dimensions();
        boolean cumulant = flow.getCollision() == CollisionKind.CUMULANT;
        VelocitySet usual = cumulant && dimensions == 3 ? VelocitySet.D3Q27 : VelocitySet.standard(dimensions);
        VelocitySet chosen = switch (flow.getLattice()) {
            case AUTO -> usual;
            case D1Q3 -> VelocitySet.D1Q3;
            case D2Q9 -> VelocitySet.D2Q9;
            case D3Q15 -> VelocitySet.D3Q15;
            case D3Q19 -> VelocitySet.D3Q19;
            case D3Q27 -> VelocitySet.D3Q27;
        };
        if (chosen.dimensions() == dimensions && (!cumulant || chosen == usual)) {
            return chosen;
        }
        String misfit = chosen.dimensions() == dimensions ? "the cumulant collision" : "a " + dimensions + "D domain";
        context.report(Problem.error(
                        flow, FLOW__LATTICE, chosen + " does not fit " + misfit + ".", "Use " + usual + ", or auto.")
                .withFix(QuickFix.set(flow, FLOW__LATTICE, "auto")));
        return usual;
    }

    /** Refuses the cumulant collision for a flow whose equilibrium is not that of an ideal gas. */
    public void refuseCumulant(String because) {
        if (flow.getCollision() == CollisionKind.CUMULANT) {
            context.report(Problem.error(
                            flow,
                            FLOW__COLLISION,
                            "the cumulant collision does not work " + because + ".",
                            "Use MRT, which is nearly as stable.")
                    .withFix(QuickFix.set(flow, FLOW__COLLISION, "MRT")));
        }
    }

    private Expr slidingSpeed() {
        Expr speed = context.scalar(flow, FLOW__PLANE_SPEED).over(units.speed());
        Grid grid = context.grid();
        if (speed.is(0) || (grid.dimensions() > 1 && grid.isPeriodic(0) && grid.isPeriodic(1))) {
            return speed;
        }
        context.report(Problem.error(
                flow,
                FLOW__PLANE_SPEED,
                "Lees-Edwards planes need a domain that is periodic along x and y.",
                "Set the domain's periodic to x y, or shear the flow with moving walls."));
        return Expr.ZERO;
    }
}
