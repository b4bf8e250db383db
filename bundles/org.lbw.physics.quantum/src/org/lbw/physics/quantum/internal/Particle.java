package org.lbw.physics.quantum.internal;

import java.util.Locale;
import java.util.function.Consumer;
import org.lbw.engine.Global;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;
import org.lbw.runs.Scales;

/**
 * The equation i∂Ψ/∂t = −D∇²Ψ + VΨ on the lattice. A step of the case is cut into as many equal substeps as the scheme
 * needs; D and V are per substep.
 */
final class Particle {
    /** In J s. */
    private static final double HBAR = 6.62607015e-34 / (2 * Math.PI);

    /** In kg. */
    private static final double ELECTRON_MASS = 9.1093837139e-31;

    private static final int MAX_SUBSTEPS = 1000;

    /** The phase per substep, in radians, beyond which a potential is no longer resolved. */
    private static final double MAX_TURN = 1;

    private final PhysicsContext context;
    private final Quantum settings;
    private final double hbar;
    private final double dispersion;
    private final int substeps;
    private final Expr potentialEnergy;
    private final Global substep;

    /** @param limit the largest D that the scheme takes */
    Particle(Quantum settings, PhysicsContext context, double limit) {
        this.context = context;
        this.settings = settings;
        Scales scales = context.scales();
        hbar = scales.isSi() ? HBAR : 1;
        double usualMass = scales.isSi() ? ELECTRON_MASS : 0.5;
        double mass =
                settings.eIsSet(Literals.QUANTUM__MASS) ? context.number(settings, Literals.QUANTUM__MASS) : usualMass;
        double perStep = hbar / (2 * mass) / scales.unit(2, -1);
        // The slack keeps a time step that is meant to be the limit from being halved by its last digits.
        double needed = Math.max(1, Math.ceil(perStep / limit - 1e-7));
        double longestStep = scales.dt() * limit / perStep;
        if (needed > MAX_SUBSTEPS) {
            context.report(Problem.error(
                    settings,
                    Literals.QUANTUM__MASS,
                    String.format(
                            Locale.ROOT,
                            "the time step is %.3g times what the method can take with this mass and cell size.",
                            needed),
                    String.format(
                            Locale.ROOT,
                            "Set the domain's timeStep to %.4g, or at most %d times that.",
                            longestStep,
                            MAX_SUBSTEPS)));
        }
        substeps = needed <= MAX_SUBSTEPS ? (int) needed : 1;
        dispersion = Math.min(limit, perStep / substeps);
        potentialEnergy = context.scalar(settings, Literals.QUANTUM__POTENTIAL);
        substep = context.scheme().global(context.own("substep"), 0);
        context.advise(numerics -> {
            Range potential = numerics.estimate(potentialEnergy.times(scales.dt() / hbar));
            numerics.limitStep("the particle's mass", limit / perStep);
            numerics.limitStep("the height of the potential", MAX_TURN / 2 / (potential.max() - potential.min()));
        });
        context.derived("particle mass", mass, "kg");
        context.derived("substeps per step", substeps, "1");
        context.derived("longest step without substeps", longestStep, "s");
    }

    PhysicsContext context() {
        return context;
    }

    /** D = ħ/2m. */
    double dispersion() {
        return dispersion;
    }

    /** The energy, in case units, that turns the phase by a radian per substep. */
    double energyUnit() {
        return hbar * substeps / context.scales().dt();
    }

    /** V between steps. */
    Expr potential() {
        return potentialEnergy.times(1 / energyUnit());
    }

    /** V after this part of the present substep. */
    Expr potentialAfter(double part) {
        SchemeBuilder scheme = context.scheme();
        Expr elapsed =
                substeps == 1 ? Expr.of(part) : substep.value().plus(part).over(substeps);
        return scheme.at(potential(), scheme.position(), scheme.step().plus(elapsed));
    }

    /** Adds the work of one substep. */
    void eachSubstep(Consumer<Steps> work) {
        Steps steps = context.scheme().eachStep();
        if (substeps == 1) {
            work.accept(steps);
            return;
        }
        steps.update(substep, Expr.ZERO);
        Steps loop = steps.repeatWhile(Expr.ONE, substeps);
        work.accept(loop);
        loop.update(substep, substep.value().plus(1));
    }

    /** Warns of a potential so high that its phase factor wraps around, and a wall would look like a well. */
    void checkPotential() {
        Range range = context.range(potential());
        double turn = range.max() - range.min();
        if (turn > MAX_TURN) {
            context.report(Problem.warning(
                            settings,
                            Literals.QUANTUM__POTENTIAL,
                            String.format(
                                    Locale.ROOT,
                                    "the potential turns the phase by up to %.3g radians per substep, so the wave is wrong where it is that high.",
                                    turn),
                            "Use smaller cells or a shorter time step, or a solid body for a wall that nothing passes.")
                    .ofKind("model-range"));
        }
    }
}
