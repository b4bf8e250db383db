package org.lbw.physics.twofluid.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.physics.twofluid.TwoFluid;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/**
 * Watches whether the mobility keeps the order parameter in shape against the flow.
 *
 * @param remedy for a flow that is too fast for the interface
 */
record ProfileChecks(TwoFluid fluids, PhysicsContext context, String remedy) {
    /** The smallest drops that last raise the phase to about 1.1. */
    private static final double HIGHEST_PHASE = 1.2;

    private static final double MOST_STRAIN = 0.2;

    /** @param phase ±1 in the pure fluids */
    void watchBounds(Expr phase) {
        Expr size = phase.abs();
        Monitor highest = context.monitor("highest phase", lattice -> lattice.max(size));
        context.watch(run -> {
            double most = run.during(highest, 0.5, 1).max();
            return most > HIGHEST_PHASE && run.first(highest) <= HIGHEST_PHASE
                    ? warning(
                            "bounds",
                            String.format(
                                    Locale.ROOT,
                                    "the order parameter overshoots that of a pure fluid by %.0f%%, as the flow outruns the diffusion that keeps the interface in shape. The tension and the volumes there are wrong by about as much.",
                                    100 * (most - 1)))
                    : Optional.empty();
        });
    }

    /**
     * The tension is κ∫|∇φ|² across the interface, so it is wrong by as much as the profile is too steep or too flat.
     *
     * @param slope of the phase
     * @param width in cells
     */
    void watchSlope(Expr slope, double width) {
        Expr counted = slope.times(slope.above(0.1 / width));
        List<Expr> terms = List.of(counted, counted.squared());

        // Of a tanh profile, by central differences, to second order.
        double atRest = 4 / (3 * width) * (1 - 16 / (15 * width * width));
        Monitor strain = context.monitor("strain of the profile", lattice -> {
            double[] sums = lattice.sum(terms);
            return sums[0] > 2 ? sums[1] / sums[0] / atRest - 1 : 0;
        });
        context.watch(run -> {
            Range later = run.during(strain, 0.5, 1);
            return later.min() > MOST_STRAIN || later.max() < -MOST_STRAIN
                    ? warning(
                            "interface",
                            String.format(
                                    Locale.ROOT,
                                    "the flow %s the interface faster than diffusion restores it, so its tension is about %.0f%% too %s.",
                                    later.min() > 0 ? "thins" : "smears",
                                    100 * later.magnitude(),
                                    later.min() > 0 ? "high" : "low"))
                    : Optional.empty();
        });
    }

    static ProfileChecks of(TwoFluid fluids, PhysicsContext context, FreeEnergy energy) {
        double room =
                context.range(energy.highestMobility().over(energy.mobility())).min();
        return new ProfileChecks(
                fluids,
                context,
                room > 3
                        ? String.format(
                                Locale.ROOT,
                                "Raise the mobility to %.2g times the present one, or use smaller cells.",
                                0.7 * room)
                        : "Use smaller cells, or a wider interface.");
    }

    private Optional<Problem> warning(String kind, String cause) {
        return Optional.of(Problem.warning(fluids, null, cause, remedy).ofKind(kind));
    }
}
