package org.lbw.physics.thermal.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.physics.thermal.ThermalGas;
import org.lbw.runs.Evidence;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/** What a run of the gas watches, and what it says if it blows up. All values are in lattice units. */
record GasWatch(ThermalGas gas, PhysicsContext context, D1Q5.State now, Expr tau) {

    private static final double FEWEST_CELLS_PER_WAVE = 12;

    /** The angle by which sound turns between collisions, beyond which the gas is no continuum. */
    private static final double MOST_RAREFIED = 0.3;

    private static final double HIGH_SPEED = 0.35;

    /** Rounding to floats makes an error of about 1% in a relative disturbance of this size. */
    private static final double LEAST_IN_FLOAT = 3e-5;

    /** Judges the sound by its root-mean-square wave number. A shock has little weight in that. */
    void watchWaves() {
        SchemeBuilder scheme = context.scheme();
        Offset up = Offset.along(0, 1);
        Expr step = scheme.isOpen(up).choose(scheme.shift(now.u(), up).minus(now.u()), Expr.ZERO);
        List<Expr> terms = List.of(now.u(), now.u().squared(), step.squared(), now.theta(), tau);
        double noise = context.precision() == Precision.FLOAT ? 1e-5 : 1e-11;
        Monitor waveNumber = context.monitor("wave number", lattice -> {
            double[] sums = lattice.sum(terms);
            double variance = sums[1] - sums[0] * sums[0] / lattice.openCells();
            boolean moves = variance > noise * noise * lattice.openCells() && variance > noise * sums[1];
            return moves ? Math.acos(1 - Math.min(2, sums[2] / variance / 2)) : Double.NaN;
        });
        context.watch(run -> {
            double k = run.whole(waveNumber).min();
            double[] sums = run.lattice().sum(terms);
            double cells = run.lattice().openCells();
            double rarefied = k * Math.sqrt(3 * sums[3] / cells) * (sums[4] / cells - 0.5);
            if (!run.hasEnded() || run.lattice().step() < 20) {
                return Optional.empty();
            }
            if (rarefied > MOST_RAREFIED) {
                return warning(
                        "model-range",
                        text(
                                "the free path is %.2g of the length of the waves, so the gas is no continuum. Their speed and damping are wrong by %.0f%% or more.",
                                rarefied / (2 * Math.PI), Math.min(100, 50 * rarefied * rarefied)),
                        "Use smaller cells, or a relaxation time nearer to 0.6.");
            }
            return 2 * Math.PI / k < FEWEST_CELLS_PER_WAVE
                    ? warning(
                            "resolution",
                            text(
                                    "the waves are about %.2g cells long, so their speed and damping are wrong by several per cent.",
                                    2 * Math.PI / k),
                            "Use smaller cells, with 30 or more to a wavelength.")
                    : Optional.empty();
        });
    }

    /** @param disturbance by how much the given states differ, relative to their size */
    void checkRounding(double disturbance) {
        if (context.precision() == Precision.FLOAT && disturbance > 1e-14 && disturbance < LEAST_IN_FLOAT) {
            warning(
                            "precision",
                            text(
                                    "the gas is disturbed by %.1e of its state, of which single precision loses %.0f%% or more.",
                                    disturbance, Math.min(100, LEAST_IN_FLOAT / disturbance)),
                            "Use double precision.")
                    .ifPresent(context::report);
        }
    }

    /** @param stable the temperatures that are stable at rest */
    void watchDivergence(Range stable) {
        List<Expr> extremes = List.of(
                now.theta().negated(), now.theta(), now.u().abs(), now.n().negated(), now.n());
        Monitor coldest = context.monitor("coldest", lattice -> -lattice.max(extremes)[0]);
        Monitor hottest = context.monitor("hottest", lattice -> lattice.max(extremes)[1]);
        Monitor fastest = context.monitor("fastest", lattice -> lattice.max(extremes)[2]);
        Monitor ratio =
                context.monitor("density ratio", lattice -> -lattice.max(extremes)[4] / lattice.max(extremes)[3]);
        Seen seen = new Seen(coldest, hottest, fastest, ratio);
        context.divergedWhere(now.n().atMost(Expr.ZERO), "the density is negative", run -> advice(run, seen, stable));
        context.divergedWhere(
                now.theta().atMost(Expr.ZERO), "the temperature is negative", run -> advice(run, seen, stable));
    }

    private record Seen(Monitor coldest, Monitor hottest, Monitor fastest, Monitor ratio) {}

    /** From the first half of the run, before the instability itself shows in the samples. */
    private String advice(Evidence run, Seen seen, Range stable) {
        double coldest = run.during(seen.coldest(), 0, 0.5).min();
        double hottest = run.during(seen.hottest(), 0, 0.5).max();
        double fastest = run.during(seen.fastest(), 0, 0.5).max();
        double ratio = run.during(seen.ratio(), 0, 0.5).max();
        String calmer = context.range(tau).min() < 1 ? " A relaxation time of 1 is stable over the widest range." : "";
        if (coldest < stable.min() || hottest > stable.max()) {
            double middle = (coldest + hottest) / 2;
            return text("The temperature was %.3g to %.3g on the lattice, outside the stable range. ", coldest, hottest)
                    + (Math.abs(middle - 0.5) > 0.03
                            ? text("Use a time step of %.3g.", context.scales().dt() * Math.sqrt(0.5 / middle))
                            : "Make its differences smaller.")
                    + calmer;
        }
        if (fastest > HIGH_SPEED) {
            return text(
                            "The gas reached Mach %.2g, and this model holds up to about 0.3. Lower the speed.",
                            fastest / Math.sqrt(3 * hottest))
                    + calmer;
        }
        return (ratio > 2 ? text("The density ratio was %.3g. ", ratio) : "")
                + "A jump in the start or at a reservoir heated or cooled the gas beyond the stable range. Make it smaller."
                + calmer;
    }

    private Optional<Problem> warning(String kind, String cause, String remedy) {
        return Optional.of(Problem.warning(gas, null, cause, remedy).ofKind(kind));
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
