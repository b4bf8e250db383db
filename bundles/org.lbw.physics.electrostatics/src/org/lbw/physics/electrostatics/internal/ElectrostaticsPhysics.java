package org.lbw.physics.electrostatics.internal;

import java.util.List;
import org.lbw.engine.Grid;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Transport;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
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
        PoissonSolver solver = new PoissonSolver(context, permittivity, reach);
        Populations g = solver.populations();

        Expr given = context.scalar(settings, Literals.ELECTROSTATICS__CHARGE);
        Expr live = context.withOwnField(given, "potential", List.of(g.sum()));
        boolean screened = !Graphs.symbols(live).equals(Graphs.symbols(given));
        Expr charge = scheme.stored(solver.atSolutionTime(live).times(dx * dx / vacuum));
        Charges charges = new Charges(context, solver, vacuum);
        for (Condition condition : settings.getConditions()) {
            if (condition instanceof Electrode) {
                Expr potential = context.scalar(condition, Literals.ELECTRODE__POTENTIAL);
                Expr then = solver.atSolutionTime(potential);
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
        boolean floating = !screened && settings.getConditions().stream().noneMatch(Electrode.class::isInstance);
        solver.solve(scheme.initially(), scheme.step(), charge, tolerance, floating);
        solver.solve(scheme.eachStep(), scheme.step().plus(1), charge, tolerance, floating);

        context.signedField(new Observable("potential", "V", "The electric potential."), solver.potential());
        context.vectorField(
                new Observable("electric_field", "V/m", "Minus the gradient of the potential."),
                solver.field().times(1 / dx));
        Expr iterations = solver.iterations();
        context.result(
                new Observable("iterations", "1", "The iterations of the solver so far."),
                lattice -> lattice.value(iterations));
        charges.declare(given);
        context.divergedWhere(
                solver.isUnsolved(tolerance),
                "the potential does not converge",
                "If the charge depends steeply on the potential, set reach to a few screening lengths. With a high contrast of permittivity, or in single precision, raise the tolerance.");
    }
}
