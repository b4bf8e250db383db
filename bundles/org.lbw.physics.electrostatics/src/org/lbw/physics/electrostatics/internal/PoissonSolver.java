package org.lbw.physics.electrostatics.internal;

import java.util.List;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Grid;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Steps;
import org.lbw.engine.Transport;
import org.lbw.engine.Upgrade;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.runs.PhysicsContext;

/**
 * Solves −∇·(ε∇φ) = q in lattice units, as the steady state of a diffusion with two relaxation times. With their magic
 * product at ¼, that state is the five-point Laplacian's whatever the diffusivity. So the diffusivity is chosen to
 * damp the longest wave critically, and the iterations grow with the side of the domain, not with its square.
 *
 * <p>The lattice holds the potential above a level, so that neither its digits nor the tolerance depend on where the
 * case puts 0 V.
 */
final class PoissonSolver {
    private static final int ITERATIONS_PER_ROUND = 4;
    private static final int MAX_ITERATIONS_PER_CELL = 1000;

    private final PhysicsContext context;
    private final SchemeBuilder scheme;
    private final VelocitySet set;
    private final Populations g;
    private final Field potential;
    private final Expr permittivity;
    private final Global time;
    private final Global lambda;
    private final Global change;
    private final Global size;
    private final Global total;
    private final Global cells;
    private final Global iterations;
    private final Global level;

    /** @param reach the length of the longest wave that must die away, over 2 */
    PoissonSolver(PhysicsContext context, Expr permittivity, double reach) {
        this.context = context;
        scheme = context.scheme();
        time = global("time");
        this.permittivity = scheme.stored(atSolutionTime(permittivity));
        set = VelocitySet.axial(context.dimensions());
        g = scheme.populations(context.own("g"), set);
        potential = scheme.field(context.own("potential"));
        lambda = global("lambda");
        change = global("change");
        size = global("size");
        total = global("total");
        cells = global("cells");
        iterations = global("iterations");
        Upgrade relative = scheme.upgrade(context.own("potential above a level"));
        level = relative.adding(() -> global("level"));
        relative.steps()
                .stage("take out the level")
                .set(g, set.each(i -> g.get(i).minus(level.value().times(set.weight(i)))))
                .set(potential, potential.value().minus(level.value()));

        // The geometric mean of ε shares the slowness of a contrast between its two sides.
        scheme.initially()
                .stage("weigh the permittivity")
                .sum(total, this.permittivity.log())
                .sum(cells, Expr.ONE);
        Expr mean = total.value().over(cells.value()).exp();
        scheme.initially()
                .update(
                        lambda,
                        Expr.of(reach / (2 * Math.PI * Math.sqrt(set.soundSpeedSquared())))
                                .over(mean));
    }

    private Global global(String name) {
        return scheme.global(context.own(name), 0);
    }

    /** A formula at the time that is being solved for: the end of the step. */
    Expr atSolutionTime(Expr formula) {
        return scheme.at(formula, scheme.position(), time.value());
    }

    Populations populations() {
        return g;
    }

    /** The last solution. */
    Expr potential() {
        return potential.value().plus(level());
    }

    Expr aboveLevel() {
        return potential.value();
    }

    Expr level() {
        return level.value();
    }

    /** −∇φ, from the flux that the populations carry. */
    Vec field() {
        return g.flux().over(lambda.value().times(permittivity).plus(0.5).times(set.soundSpeedSquared()));
    }

    /** What a unit of charge adds to the populations in an iteration. */
    Expr perCharge() {
        return lambda.value().times(set.soundSpeedSquared());
    }

    Expr iterations() {
        return iterations.value();
    }

    /** Whether the iterations ended without a solution, which may have overflowed. */
    Expr hasFailed(double tolerance) {
        return isUnsolved(tolerance).max(Expr.ONE.minus(size.value().below(Double.MAX_VALUE)));
    }

    private Expr isUnsolved(double tolerance) {
        double perRound = tolerance * ITERATIONS_PER_ROUND;
        return change.value().above(size.value().times(perRound * perRound));
    }

    /**
     * Appends iterations until the potential stands still.
     *
     * @param step the step count that the solution belongs to
     * @param reference the level to take, as a formula of time
     * @param floating whether nothing fixes the potential's level. Its mean is then held at 0, which amounts to a
     *     uniform background that cancels the net charge
     */
    void solve(Steps steps, Expr step, SpaceCharge charge, Expr reference, double tolerance, boolean floating) {
        Grid grid = context.grid();
        Expr sum = charge.followsPotential() ? withImplicit(charge) : g.sum();
        Expr added = charge.followsPotential() ? Expr.ZERO : charge.value().times(perCharge());
        List<Expr> relaxed = Transport.relaxed(
                set,
                g.all(),
                set.each(i -> sum.times(set.weight(i))),
                lambda.value().times(permittivity),
                Expr.of(0.25));
        Expr rest = sum.plus(added).minus(Expr.sum(relaxed.subList(1, set.size())));

        steps.update(time, step);
        steps.update(level, reference);
        steps.update(change, Expr.ONE);
        steps.update(size, Expr.ZERO);
        long limit = (long) MAX_ITERATIONS_PER_CELL
                / ITERATIONS_PER_ROUND
                * Math.max(grid.nx(), Math.max(grid.ny(), grid.nz()));
        Steps round = steps.repeatWhile(isUnsolved(tolerance), (int) Math.min(limit, Integer.MAX_VALUE));
        round.repeatWhile(Expr.ONE, ITERATIONS_PER_ROUND).stage("relax the potential").stream(
                g, set.each(i -> i == 0 ? rest : relaxed.get(i)));
        round.update(iterations, iterations.value().plus(ITERATIONS_PER_ROUND));
        if (floating) {
            round.stage("find the mean").sum(total, sum).sum(cells, Expr.ONE);
            Expr mean = total.value().over(cells.value());
            round.stage("remove the mean").set(g, set.each(i -> g.get(i).minus(mean.times(set.weight(i)))));
        }
        round.stage("compare the potential")
                .sum(change, sum.minus(potential.value()).squared())
                .sum(size, sum.squared())
                .set(potential, sum);
    }

    /**
     * The potential that the populations hold, with the charge that belongs to that very potential added. The charge is
     * linearised about the last round's solution, as in Newton's method, so no steepness makes it overshoot.
     */
    private Expr withImplicit(SpaceCharge charge) {
        Expr last = potential.value();
        Expr stiffness = charge.screening().max(Expr.ZERO).times(perCharge());
        return g.sum()
                .minus(last)
                .plus(charge.value().times(perCharge()))
                .over(stiffness.plus(1))
                .plus(last);
    }
}
