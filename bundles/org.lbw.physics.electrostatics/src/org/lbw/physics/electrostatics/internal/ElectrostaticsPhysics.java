package org.lbw.physics.electrostatics.internal;

import java.util.ArrayList;
import java.util.List;
import org.lbw.engine.Grid;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Transport;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.model.Condition;
import org.lbw.model.problem.Problem;
import org.lbw.physics.electrostatics.ChargedSurface;
import org.lbw.physics.electrostatics.Electrode;
import org.lbw.physics.electrostatics.Electrostatics;
import org.lbw.physics.electrostatics.ElectrostaticsPackage.Literals;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;
import org.lbw.runs.Range;

/** Poisson's equation, −∇·(ε₀ε∇φ) = q. A case in lattice units has ε₀ = 1. */
public final class ElectrostaticsPhysics implements PhysicsPlugin<Electrostatics> {
    /** In F/m (CODATA 2022). */
    private static final double VACUUM = 8.8541878188e-12;

    @Override
    public void describe(Electrostatics settings, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Grid grid = context.grid();
        double dx = context.scales().dx();
        double vacuum = context.scales().isSi() ? VACUUM : 1;
        Expr permittivity = context.scalar(settings, Literals.ELECTROSTATICS__PERMITTIVITY);
        if (context.range(permittivity).min() <= 0) {
            context.report(Problem.error(
                    settings,
                    Literals.ELECTROSTATICS__PERMITTIVITY,
                    "the permittivity is not positive everywhere.",
                    "Give a formula that stays above 0; vacuum is 1."));
        }
        double reach = settings.eIsSet(Literals.ELECTROSTATICS__REACH)
                ? context.number(settings, Literals.ELECTROSTATICS__REACH) / dx
                : Math.max(grid.nx(), Math.max(grid.ny(), grid.nz()));
        double tolerance = settings.eIsSet(Literals.ELECTROSTATICS__TOLERANCE)
                ? context.number(settings, Literals.ELECTROSTATICS__TOLERANCE)
                : context.precision() == Precision.FLOAT ? 1e-6 : 1e-12;
        context.advise(
                numerics -> numerics.limitStep("nothing, as the potential follows at once", Double.POSITIVE_INFINITY));
        PoissonSolver solver = new PoissonSolver(context, permittivity, reach);
        Populations g = solver.populations();

        Expr given = context.scalar(settings, Literals.ELECTROSTATICS__CHARGE);
        SpaceCharge charge = new SpaceCharge(context, solver, given, dx * dx / vacuum);
        Charges charges = new Charges(context, solver, charge, vacuum);
        List<Expr> held = new ArrayList<>();
        for (Condition condition : settings.getConditions()) {
            if (condition instanceof Electrode) {
                Expr potential = context.scalar(condition, Literals.ELECTRODE__POTENTIAL);
                Expr then = solver.atSolutionTime(potential).minus(solver.level());
                held.add(
                        scheme.isUniform(potential)
                                ? potential
                                : nearestToZero(context.range(potential, context.regions(condition))));
                scheme.boundary(
                        g,
                        context.regions(condition),
                        Transport.fixedValue(scheme, link -> link.atWall(then).times(link.weight())));
                charges.addElectrode(condition, then);
            } else if (condition instanceof ChargedSurface) {
                Expr flux = solver.atSolutionTime(context.scalar(condition, Literals.CHARGED_SURFACE__CHARGE))
                        .times(dx / vacuum);
                scheme.boundary(
                        g, context.regions(condition), Transport.fixedFlux(scheme, flux.times(solver.perCharge())));
                charges.addSurface(condition);
            }
        }
        boolean floating = !charge.followsPotential() && held.isEmpty();
        Expr level = level(context, held, charge);
        Expr reference = solver.atSolutionTime(level);
        solver.solve(scheme.initially(), scheme.step(), charge, reference, tolerance, floating);
        solver.solve(scheme.eachStep(), scheme.step().plus(1), charge, reference, tolerance, floating);

        context.signedField(new Observable("potential", "V", "The electric potential."), solver.potential());
        context.vectorField(
                new Observable("electric_field", "V/m", "Minus the gradient of the potential."),
                solver.field().times(1 / dx));
        Expr iterations = solver.iterations();
        context.result(
                new Observable("iterations", "1", "The iterations of the solver so far."),
                lattice -> lattice.value(iterations));
        context.minor("iterations");
        charges.declare();
        SolutionChecks checks = new SolutionChecks(settings, context, charge, tolerance);
        checks.watchScreening(permittivity);
        checks.watchBalance(charges, floating);
        context.divergedWhere(
                solver.hasFailed(tolerance),
                "the potential does not converge",
                checks.whyUnsolved(
                        context.range(permittivity), context.range(level).min()));
    }

    /**
     * Of the potentials between those of the electrodes, the one nearest to 0. An electrolyte stays at 0 unless it is
     * nearer to neutral at that potential.
     */
    private static Expr level(PhysicsContext context, List<Expr> held, SpaceCharge charge) {
        Expr lowest = held.stream().reduce(Expr::min).orElse(Expr.ZERO);
        Expr highest = held.stream().reduce(Expr::max).orElse(Expr.ZERO);
        Expr level = Expr.ZERO.max(lowest).min(highest);
        boolean staysAtZero = charge.followsPotential()
                && !(charge.magnitudeAt(context.range(level).min()) < charge.magnitudeAt(0));
        return staysAtZero ? Expr.ZERO : level;
    }

    private static Expr nearestToZero(Range range) {
        return Expr.of(Double.isFinite(range.magnitude()) ? Math.clamp(0.0, range.min(), range.max()) : 0);
    }
}
