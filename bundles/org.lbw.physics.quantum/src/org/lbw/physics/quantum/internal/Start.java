package org.lbw.physics.quantum.internal;

import java.util.Locale;
import java.util.Optional;
import org.lbw.engine.Global;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.PhysicsContext;

/**
 * The starting state, as formulas of the position.
 *
 * @param formula the amplitude as it was given
 * @param amplitude scaled so that its squares add up to 1 over the open cells
 * @param waveNumber the largest step of the phase between two cells of the packet
 */
record Start(Expr formula, Expr amplitude, Expr phase, double waveNumber) {
    /** The largest wave number that passes without a warning: 8 cells per wavelength. */
    private static final double RESOLVED = 0.8;

    static Start of(Quantum settings, PhysicsContext context) {
        SchemeBuilder scheme = context.scheme();
        Expr formula = settings.eIsSet(Literals.QUANTUM__INITIAL_AMPLITUDE)
                ? context.scalar(settings, Literals.QUANTUM__INITIAL_AMPLITUDE)
                : centredGaussian(scheme);
        Global total = scheme.global(context.own("starting norm"), 1);
        scheme.initially().stage("weigh the wave").sum(total, formula.squared());
        context.checkStart(lattice -> lattice.value(total.value()) > 0 && Double.isFinite(lattice.value(total.value()))
                ? Optional.empty()
                : Optional.of(Problem.error(
                        settings,
                        Literals.QUANTUM__INITIAL_AMPLITUDE,
                        "the starting amplitude cannot be normalised: it is 0 in all open cells, or not finite in some.",
                        "Put the packet inside the domain and outside the bodies, with a peak of about 1.")));
        Expr phase = context.scalar(settings, Literals.QUANTUM__INITIAL_PHASE);
        double waveNumber = waveNumber(formula, phase, context);
        if (waveNumber > RESOLVED) {
            context.report(Problem.warning(
                            settings,
                            Literals.QUANTUM__INITIAL_PHASE,
                            String.format(
                                    Locale.ROOT,
                                    "the starting wave has fewer than 8 cells per wavelength, so it will move too slowly, by %.0f%% or more.",
                                    100 * (1 - Math.sin(waveNumber) / waveNumber)),
                            "Use smaller cells or a smaller wave number.")
                    .ofKind("resolution"));
        }
        return new Start(formula, formula.over(total.value().sqrt()), phase, waveNumber);
    }

    boolean isResolved() {
        return waveNumber <= RESOLVED;
    }

    Complex psi() {
        return Complex.polar(amplitude, phase);
    }

    private static double waveNumber(Expr formula, Expr phase, PhysicsContext context) {
        Expr matters = formula.abs().above(0.1 * context.range(formula).magnitude());
        Expr worst = Expr.ONE;
        for (int axis = 0; axis < context.dimensions(); axis++) {
            worst = worst.min(context.scheme()
                    .shift(phase, Offset.along(axis, 1))
                    .minus(phase)
                    .cos());
        }
        double cosine = context.range(matters.choose(worst, Expr.ONE)).min();
        return Double.isNaN(cosine) ? 0 : Math.acos(cosine);
    }

    private static Expr centredGaussian(SchemeBuilder scheme) {
        Grid grid = scheme.grid();
        Vec scaled = Vec.of(
                grid.dimensions(),
                axis -> scheme.position().get(axis).over(grid.size(axis)).minus(0.5));
        return scaled.squared().times(-64).exp();
    }
}
