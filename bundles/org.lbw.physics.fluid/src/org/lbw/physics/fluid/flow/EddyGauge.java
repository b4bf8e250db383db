package org.lbw.physics.fluid.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.physics.fluid.Eddies;
import org.lbw.physics.fluid.FluidPackage;
import org.lbw.physics.fluid.method.Gradients;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Points;
import org.lbw.runs.PowerSpectrum;
import org.lbw.runs.Scales;

/** What describes eddies and turbulence. It reads the neighbours of every cell, so it is measured on request only. */
record EddyGauge(FlowSettings settings, Eddies gauge) {
    void declare(Vec velocity, Gradients gradients) {
        PhysicsContext context = settings.context();
        Scales scales = context.scales();
        Expr enstrophy = gradients.curl().squared().times(0.5);
        context.result(
                FlowOutputs.named(gauge, "enstrophy", "1/s^2", "The mean of half the squared vorticity."),
                lattice -> lattice.sum(enstrophy) / lattice.openCells() * scales.unit(0, -2));
        context.signedField(
                FlowOutputs.named(
                        gauge, "q_criterion", "1/s^2", "Positive where rotation outweighs strain: inside vortices."),
                gradients.qCriterion().times(scales.unit(0, -2)));

        int bands = (int) context.number(gauge, FluidPackage.Literals.EDDIES__BANDS);
        if (!context.faces().isEmpty()) {
            if (bands > 0) {
                context.report(Problem.error(
                        gauge,
                        FluidPackage.Literals.EDDIES__BANDS,
                        "Fourier modes need a periodic domain.",
                        "Make every axis periodic, or set bands to 0."));
            }
            return;
        }
        List<Expr> rootEnergy =
                velocity.times(settings.units().speed() * Math.sqrt(0.5)).components(context.dimensions());
        context.curve(
                FlowOutputs.named(gauge, "energy_spectrum", "m^3/s^2", "The kinetic energy per unit of wave number."),
                new Observable("wave_number", "1/m", "2π over the wavelength."),
                lattice -> {
                    Points shells = new PowerSpectrum(lattice, rootEnergy).shells();
                    return new Points(
                            Arrays.stream(shells.x()).map(k -> k / scales.dx()).toArray(),
                            Arrays.stream(shells.y())
                                    .map(energy -> energy * scales.dx())
                                    .toArray());
                });
        IntStream.range(0, bands)
                .forEach(band -> context.result(
                        FlowOutputs.named(
                                gauge,
                                "mode_energy_" + (band + 1),
                                "m^2/s^2",
                                "The mean kinetic energy of a Fourier mode in a band of wave numbers."),
                        lattice -> new PowerSpectrum(lattice, rootEnergy).band(band, bands, (_, _, _) -> 1)));
    }
}
