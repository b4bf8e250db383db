package org.lbw.physics.magnetic.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.physics.magnetic.Magnet;
import org.lbw.physics.magnetic.MagneticPackage.Literals;
import org.lbw.runs.Estimate;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PowerSpectrum;
import org.lbw.runs.Range;
import org.lbw.runs.Series;

/** What is measured of a magnet. The thermal averages have errors that allow for their correlation in time. */
record MagnetResults(Magnet magnet, PhysicsContext context, Expr m, Expr temperature) {
    private static final String MEAN = "mean_magnetisation";

    /** @param kappa in lattice units */
    void declare(Expr energyDensity, Expr a, Expr kappa) {
        String volumeUnit = "m^" + context.dimensions();
        double cellVolume = context.scales().unit(context.dimensions(), 0);
        context.signedField(new Observable("magnetisation", "1", "The magnetisation along the easy axis."), m);
        context.result(
                new Observable(MEAN, "1", "The mean of the magnetisation over the domain."),
                lattice -> lattice.sum(m) / lattice.openCells());
        context.result(
                new Observable("free_energy", volumeUnit, "The free energy of this state."),
                lattice -> lattice.sum(energyDensity) * cellVolume);
        if (temperature.is(0)) {
            return;
        }
        context.result(
                new Observable(
                        "volume_over_temperature", "1", "What turns the variance of the mean into a susceptibility."),
                lattice -> lattice.openCells() * cellVolume / lattice.value(temperature));
        context.minor("volume_over_temperature");
        UnaryOperator<Series> settled = settled();
        context.resultOfHistory(
                new Observable("abs_magnetisation", "1", "⟨|M|⟩, of the mean magnetisation M."),
                history -> settled.apply(history.of(MEAN)).map(Math::abs).mean());
        context.resultOfHistory(
                new Observable("susceptibility", "1", "V(⟨M²⟩ − ⟨|M|⟩²)/T."),
                history -> ofPowers(settled.apply(history.of(MEAN)), 1, 2, (first, second) -> second - first * first)
                        .times(history.of("volume_over_temperature").last()));
        context.resultOfHistory(
                new Observable("binder_cumulant", "1", "1 − ⟨M⁴⟩/(3⟨M²⟩²): 0 when disordered, and 2/3 when ordered."),
                history -> ofPowers(
                        settled.apply(history.of(MEAN)), 2, 4, (second, fourth) -> 1 - fourth / (3 * second * second)));
        declareBands(settled, a, kappa, cellVolume);
    }

    private void declareBands(UnaryOperator<Series> settled, Expr a, Expr kappa, double cellVolume) {
        int bands = (int) context.number(magnet, Literals.MAGNET__BANDS);
        Range mass = context.range(a);
        if (bands > 0 && (!context.faces().isEmpty() || mass.min() != mass.max())) {
            context.report(Problem.error(
                    magnet,
                    Literals.MAGNET__BANDS,
                    "the structure factor needs a periodic domain and a uniform A.",
                    "Make every axis periodic, or set bands to 0."));
            return;
        }
        String unit = "m^" + context.dimensions();
        List<Expr> field = List.of(m);
        IntStream.range(0, bands).forEach(band -> {
            Observable now =
                    new Observable("mode_power_" + (band + 1), unit, "|m(k)|²·(A + κk²)/V, in a band of wave numbers.");
            context.result(now, lattice -> {
                double stiffness = lattice.value(kappa);
                double gap = lattice.sample(List.of(a), new Cell(0, 0, 0))[0];
                return new PowerSpectrum(lattice, field)
                                .band(
                                        band,
                                        bands,
                                        (x, y, z) ->
                                                gap + stiffness * (6 - 2 * (Math.cos(x) + Math.cos(y) + Math.cos(z))))
                        * lattice.grid().cells()
                        * cellVolume;
            });
            context.resultOfHistory(
                    new Observable(
                            "structure_factor_" + (band + 1), unit, "S(k)·(A + κk²), in a band of wave numbers."),
                    history -> settled.apply(history.of(now.name())).mean());
        });
    }

    private UnaryOperator<Series> settled() {
        if (!magnet.eIsSet(Literals.MAGNET__AFTER)) {
            return series -> series.lastPart(0.8);
        }
        double after = context.number(magnet, Literals.MAGNET__AFTER);
        return series -> series.from(after);
    }

    /** A function of the means of two powers of |M|. */
    private static Estimate ofPowers(Series mean, int low, int high, DoubleBinaryOperator function) {
        List<Series> powers = IntStream.of(low, high)
                .mapToObj(power -> mean.map(value -> StrictMath.pow(Math.abs(value), power)))
                .toList();
        return Series.ofMeans(powers, means -> function.applyAsDouble(means[0], means[1]));
    }
}
