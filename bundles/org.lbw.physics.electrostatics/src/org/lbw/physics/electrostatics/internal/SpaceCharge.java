package org.lbw.physics.electrostatics.internal;

import java.util.List;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.runs.PhysicsContext;

/** The charge in the volume, in lattice units, which may depend on the potential. */
final class SpaceCharge {
    private final PhysicsContext context;
    private final Symbol potential;
    private final Expr level;
    private final Expr formula;
    private final Expr value;

    /** @param factor turns the given formula into lattice units */
    SpaceCharge(PhysicsContext context, PoissonSolver solver, Expr given, double factor) {
        this.context = context;
        potential = Graphs.symbols(solver.aboveLevel()).iterator().next();
        level = solver.level();
        formula = context.withOwnField(given, "potential", List.of(solver.potential()))
                .times(factor);
        Expr then = solver.atSolutionTime(formula);
        Expr stored = context.scheme().stored(then);
        value = followsPotential() ? then : stored;
    }

    boolean followsPotential() {
        return Graphs.symbols(formula).contains(potential);
    }

    /** At the last solution. */
    Expr value() {
        return value;
    }

    /** How fast the charge falls as the potential rises. Over ε, it is the inverse square of the screening length. */
    Expr screening() {
        return followsPotential() ? Graphs.derivative(value, potential).negated() : Expr.ZERO;
    }

    /** The largest charge at the start if the potential were this everywhere; NaN if that cannot be known. */
    double magnitudeAt(double uniform) {
        return context.range(at(formula, uniform)).magnitude();
    }

    /** Whether the charge rises with the potential somewhere, near this value of it. */
    boolean risesAt(double uniform) {
        return context.range(at(Graphs.derivative(formula, potential), uniform)).max() > 0;
    }

    private Expr at(Expr expression, double uniform) {
        return Graphs.substitute(
                expression,
                symbol -> symbol.equals(potential)
                        ? Expr.of(uniform)
                        : Graphs.symbols(level).contains(symbol) ? Expr.ZERO : Expr.of(symbol));
    }
}
