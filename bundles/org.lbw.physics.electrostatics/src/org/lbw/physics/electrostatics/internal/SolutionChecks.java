package org.lbw.physics.electrostatics.internal;

import java.util.Locale;
import java.util.Optional;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.physics.electrostatics.Electrostatics;
import org.lbw.physics.electrostatics.ElectrostaticsPackage.Literals;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/** What must hold for a potential to be trusted. */
record SolutionChecks(Electrostatics settings, PhysicsContext context, SpaceCharge charge, double tolerance) {
    /** In cells. The charge on a wall is then wrong by 2%. */
    private static final double SHORTEST_SCREENING = 2.5;

    private static final double WORST_BALANCE = 0.01;

    void watchScreening(Expr permittivity) {
        if (!charge.followsPotential()) {
            return;
        }
        Expr squaredDecay = charge.screening().over(permittivity);
        Monitor steepest = context.monitor("screening", lattice -> lattice.max(squaredDecay));
        context.watch(run -> {
            double squared = run.whole(steepest).max();
            double cells = 1 / Math.sqrt(squared);
            if (!(cells < SHORTEST_SCREENING)) {
                return Optional.empty();
            }
            // The leading term for a linear charge, which holds for an exponential one as well.
            double error = Math.min(1, squared / 8);
            String cause = String.format(
                    Locale.ROOT,
                    "the screening length is as short as %.2g cells where the charge is densest, so the charge or the potential of a wall there is wrong by about %.0f%%.",
                    cells,
                    100 * error);
            String remedy = String.format(
                    Locale.ROOT,
                    "Use a cellSize of %.2g or less. In a strong double layer the length shrinks further as the cells resolve it.",
                    context.scales().dx() * cells / (3 * SHORTEST_SCREENING));
            return Optional.of(Problem.warning(settings, Literals.ELECTROSTATICS__CHARGE, cause, remedy)
                    .ofKind("resolution"));
        });
    }

    /**
     * By Gauss's law all charges add up to 0.
     *
     * @param floating whether nothing fixes the potential, so that the given charges have to cancel by themselves
     */
    void watchBalance(Charges charges, boolean floating) {
        if (floating && context.faces().isEmpty()) {
            return;
        }
        Monitor net = context.monitor("net charge", charges::net);
        Monitor gross = context.monitor("gross charge", charges::gross);
        context.watch(run -> {
            double share = run.whole(net).magnitude() / run.whole(gross).max();
            if (!(share > WORST_BALANCE)) {
                return Optional.empty();
            }
            String cause = floating
                    ? "%.0f%% of the charge is not cancelled, and no electrode takes up its field. A uniform opposite charge was assumed, so the field is wrong by up to as much."
                    : "the solver stopped while %.0f%% of the charge was not balanced, so charges and fields are wrong by about as much.";
            String remedy = floating
                    ? "Put an Electrode on a face or a body, or make the charges add up to 0."
                    : context.precision() == Precision.FLOAT && tolerance <= 1e-6
                            ? "Use double precision"
                                    + (settings.eIsSet(Literals.ELECTROSTATICS__TOLERANCE)
                                            ? ", and leave the tolerance empty."
                                            : ".")
                            : String.format(Locale.ROOT, "Lower the tolerance to %.0e.", tolerance * 1e-3);
            return Optional.of(Problem.warning(settings, null, String.format(Locale.ROOT, cause, 100 * share), remedy)
                    .ofKind("charge-balance"));
        });
    }

    /** @param level of the potential at the start */
    String whyUnsolved(Range permittivity, double level) {
        if (charge.followsPotential() && charge.risesAt(level)) {
            return "The charge rises with the potential, so there may be no solution. In an electrolyte it falls, as in"
                    + " -sinh(potential/Vt): check the sign.";
        }
        if (context.precision() == Precision.FLOAT) {
            return "Single precision has too few digits for this case, or too small a range. Use double precision.";
        }
        if (tolerance < 1e-13) {
            return "The tolerance is below what rounding allows. Leave it empty.";
        }
        if (settings.eIsSet(Literals.ELECTROSTATICS__REACH)) {
            return "A reach far from the distance over which the potential varies slows the solver. Leave it empty.";
        }
        double contrast = permittivity.max() / permittivity.min();
        if (contrast > 100) {
            return String.format(
                    Locale.ROOT,
                    "The permittivity varies by a factor of %.3g, which slows the solver. Make a conductor a solid body with an Electrode.",
                    contrast);
        }
        return charge.followsPotential()
                ? "The charge overflows, jumps, or cannot cancel that of the walls at any potential. Check its formula."
                : "A formula is not finite, or there is charge in a closed space that no electrode touches. Check the formulas, and give that space an Electrode.";
    }
}
