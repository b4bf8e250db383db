package org.lbw.physics.magnetic.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.physics.magnetic.Magnet;
import org.lbw.physics.magnetic.MagneticPackage.Literals;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;

/**
 * What must hold for a magnet to be trusted.
 *
 * @param kappa in lattice units
 * @param rate per step
 */
record MagnetChecks(Magnet magnet, PhysicsContext context, Expr m, Expr a, Expr b, Expr kappa, Expr rate) {
    /** In cells. Walls of width 2 move 2.4% too slowly. */
    private static final double NARROWEST_WALL = 1.5;

    /** Of a float, relative to its value. */
    private static final double ROUNDING = 6e-8;

    private static final double MOST_ROUNDING_ERROR = 0.01;

    /** The shortest wave, about the ordered state, must not overshoot. */
    void before() {
        double stiffness = context.range(kappa.times(4 * context.dimensions())
                        .plus(a.max(a.times(-2)))
                        .times(rate))
                .max();
        context.advise(numerics -> numerics.limitStep("the rate at which the shortest wave relaxes", 1 / stiffness));
        if (stiffness >= 2) {
            context.report(Problem.error(
                    magnet,
                    Literals.MAGNET__KAPPA,
                    "the time step is too long for this kappa and A.",
                    shorten(stiffness)));
        }
        if (context.range(a).min() < 0 && context.range(b).max() <= 0) {
            context.report(Problem.error(
                    magnet,
                    Literals.MAGNET__B,
                    "with a negative A and no B, the free energy has no least value.",
                    "Give a positive B."));
        }
        double width = context.range(kappa.times(-2).over(a)).min();
        if (width > 0) {
            context.derived("Wall width", Math.sqrt(width) * context.scales().dx(), "m");
        }
    }

    /** A field or a temperature can drive m to where the step overshoots. It then flips in every step, or runs away. */
    void watchStability() {
        Expr stiffness = kappa.times(4 * context.dimensions())
                .plus(a)
                .plus(m.squared().times(b).times(3))
                .times(rate);
        Monitor mean = context.monitor("mean stiffness", lattice -> lattice.sum(stiffness) / lattice.openCells());
        Monitor highest = context.monitor("highest stiffness", lattice -> lattice.max(stiffness));
        Monitor judged = magnet.eIsSet(Literals.MAGNET__TEMPERATURE) ? mean : highest;
        context.watch(run -> {
            double most = run.during(judged, 0.5, 1).max();
            return most >= 2
                    ? Optional.of(Problem.warning(
                                    magnet,
                                    null,
                                    "the magnetisation has grown to where the time step is too long for it, so it swings from step to step about its true value.",
                                    shorten(most))
                            .ofKind("time-step"))
                    : Optional.empty();
        });
        context.divergedWhere(m.abs().above(1e6), "the magnetisation has grown without bound", run -> {
            double atStart = run.first(highest);
            if (context.range(b).min() < 0) {
                return "A negative B has no least free energy. Give a positive one.";
            }
            return atStart >= 2
                    ? "The time step is too long for the starting magnetisation. " + shorten(atStart)
                    : "The field or the noise drove it to where the time step is too long for B. Shorten the time step.";
        });
    }

    /** For a magnet without noise. With it, the lattice is part of the model. */
    void watchWalls() {
        List<Expr> terms = List.of(m, m.negated(), a.negated().over(kappa.times(2)));
        Monitor sharpness = context.monitor("sharpness of walls", lattice -> {
            double[] most = lattice.max(terms);
            return most[0] > 0 && most[1] > 0 && Double.isFinite(most[2]) ? most[2] : 0;
        });
        context.watch(run -> {
            double width = 1 / Math.sqrt(run.during(sharpness, 0.5, 1).max());
            return width < NARROWEST_WALL
                    ? Optional.of(Problem.warning(
                                    magnet,
                                    Literals.MAGNET__KAPPA,
                                    String.format(
                                            Locale.ROOT,
                                            "the walls between domains are %.2g cells wide, so they move %.0f%% too slowly or more, and may stick to the lattice.",
                                            width,
                                            Math.min(100, 10 / (width * width))),
                                    String.format(
                                            Locale.ROOT,
                                            "Use a cellSize of %.2g or less, or a larger kappa.",
                                            context.scales().dx() * width / 2))
                            .ofKind("resolution"))
                    : Optional.empty();
        });
    }

    /** @param drive the size of the terms of ∂m/∂t, over Γ */
    void watchRounding(Expr drive) {
        if (context.precision() != Precision.FLOAT) {
            return;
        }
        List<Expr> terms = List.of(m.abs(), drive.times(rate));
        Monitor error = context.monitor("rounding", lattice -> {
            double[] most = lattice.max(terms);
            return most[1] > 0 ? ROUNDING * most[0] / most[1] : 0;
        });
        context.watch(run -> Optional.of(run.during(error, 0.5, 1).min())
                .filter(least -> least > MOST_ROUNDING_ERROR)
                .map(least -> Problem.warning(
                                magnet,
                                null,
                                String.format(
                                        Locale.ROOT,
                                        "the magnetisation changes so little in a step that single precision loses up to %.0f%% of the change.",
                                        Math.min(100, 100 * least)),
                                "Use double precision, or a longer time step.")
                        .ofKind("precision")));
    }

    private static String shorten(double stiffness) {
        return String.format(Locale.ROOT, "Multiply the time step or the rate by %.2g or less.", 1.5 / stiffness);
    }
}
