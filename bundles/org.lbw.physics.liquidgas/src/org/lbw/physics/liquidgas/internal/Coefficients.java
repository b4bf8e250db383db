package org.lbw.physics.liquidgas.internal;

import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.flow.DiffuseInterface;
import org.lbw.runs.PhysicsContext;

/**
 * The lattice's free energy p₀·f(n) + κ|∇n|²/2, and the mobility of the small mass diffusion that keeps moving
 * interfaces stable. That diffusion vanishes at equilibrium.
 */
record Coefficients(Expr scale, Expr kappa, Expr mobility, Expr tension) {
    /** The scheme blows up beyond these values of κ and of the liquid's dp/dn. */
    private static final double MAX_KAPPA = 0.08;

    private static final double MAX_STIFFNESS = 0.16;

    /** The part of the highest stable surface tension that is taken if the case gives none. */
    private static final double MARGIN = 0.6;

    private static final double MOBILITY = 0.2;

    static Coefficients of(
            EquationOfState state, double t, Coexistence phases, DiffuseInterface surface, PhysicsContext context) {
        double length = surface.width() / phases.width();
        double tensionPerScale = phases.tension() * length;
        double highest = tensionPerScale
                * Math.min(MAX_KAPPA / (length * length), MAX_STIFFNESS / state.stiffness(phases.liquid(), t));
        Expr tension = surface.surfaceTension().orElse(Expr.of(MARGIN * highest));
        surface.requireTensionBelow(context.range(tension).max(), highest);
        Expr scale = tension.over(tensionPerScale);

        // In a thin gas μ is steep, and the diffusion is explicit.
        Expr steepness = scale.times(state.stiffness(phases.gas(), t) / phases.gas());
        return new Coefficients(
                scale, scale.times(length * length), Expr.of(MOBILITY).over(steepness.max(Expr.ONE)), tension);
    }
}
