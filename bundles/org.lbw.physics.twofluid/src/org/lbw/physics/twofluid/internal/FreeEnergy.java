package org.lbw.physics.twofluid.internal;

import java.util.Locale;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.fluid.flow.DiffuseInterface;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.twofluid.TwoFluid;
import org.lbw.physics.twofluid.TwoFluidPackage.Literals;
import org.lbw.runs.PhysicsContext;

/**
 * The free energy −Aφ²/2 + Bφ⁴/4 + κ|∇φ|²/2 in lattice units, with B = A/φ₀². A flat interface is φ₀·tanh(x/ξ), with
 * ξ = √(2κ/A), half the width, and has the tension σ = 2Aξφ₀²/3.
 */
record FreeEnergy(double amplitude, Expr tension, Expr a, Expr kappa, Expr mobility, Expr highestMobility) {
    /** The largest eigenvalue of minus the lattice's Laplacian. */
    private static final double STEEPEST = 16 / 3.0;

    /** Capillary waves blow up beyond this κφ₀². */
    private static final double MAX_STIFFNESS = 0.25;

    private static final double USUAL_STIFFNESS = 0.04;
    private static final double USUAL_MOBILITY = 0.5;

    static FreeEnergy of(TwoFluid fluids, FlowSettings settings, DiffuseInterface surface) {
        PhysicsContext context = settings.context();
        double amplitude = context.number(fluids, Literals.TWO_FLUID__AMPLITUDE);
        double xi = surface.width() / 2;
        double tensionPerStiffness = 4 / (3 * xi);
        Expr tension = surface.surfaceTension().orElse(Expr.of(USUAL_STIFFNESS * tensionPerStiffness));
        surface.requireTensionBelow(context.range(tension).max(), MAX_STIFFNESS * tensionPerStiffness);
        Expr kappa = tension.over(tensionPerStiffness * amplitude * amplitude);
        Expr a = kappa.times(2 / (xi * xi));

        // The diffusion is explicit, so the shortest wave in the bulk must not overshoot.
        Expr highest = Expr.of(2 / STEEPEST).over(a.times(2).plus(kappa.times(STEEPEST)));
        double unit = context.scales().unit(2, -1) / settings.units().pressure();
        Expr mobility = fluids.eIsSet(Literals.TWO_FLUID__MOBILITY)
                ? context.scalar(fluids, Literals.TWO_FLUID__MOBILITY).over(unit)
                : highest.times(0.4).min(Expr.of(USUAL_MOBILITY * amplitude * amplitude));
        if (fluids.eIsSet(Literals.TWO_FLUID__MOBILITY)) {
            context.advise(numerics -> numerics.limitStep(
                    "the mobility",
                    0.4 * numerics.estimate(highest.over(mobility)).min()));
        }
        if (context.range(mobility.minus(highest)).max() >= 0) {
            context.report(Problem.error(
                            fluids,
                            Literals.TWO_FLUID__MOBILITY,
                            "the mobility is too high to be stable with this surface tension and width.",
                            String.format(
                                    Locale.ROOT,
                                    "Use at most %.3g, or leave it empty.",
                                    0.7 * context.range(highest).min() * unit))
                    .withFix(QuickFix.set(fluids, Literals.TWO_FLUID__MOBILITY, "")));
        }
        context.derived("Surface tension", context.range(tension).max() * surface.tensionUnit(), "N/m");
        context.derived("Mobility", context.range(mobility).max() * unit, "m^3*s/kg");
        return new FreeEnergy(amplitude, tension, a, kappa, mobility, highest);
    }

    /** The chemical potential of a uniform φ. */
    Expr bulkPotential(Expr phi) {
        return phi.times(a).times(phi.squared().over(amplitude * amplitude).minus(1));
    }

    /** The energy per volume of a uniform φ, above that of the pure fluids. */
    Expr bulkEnergy(Expr phi) {
        return phi.squared().over(amplitude * amplitude).minus(1).squared().times(a.times(amplitude * amplitude / 4));
    }
}
