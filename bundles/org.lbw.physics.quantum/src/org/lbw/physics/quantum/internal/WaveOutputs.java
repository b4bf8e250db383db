package org.lbw.physics.quantum.internal;

import java.util.ArrayList;
import java.util.List;
import org.lbw.kernel.Expr;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;

/** The fields and results of a wave function, whichever scheme holds it. */
record WaveOutputs(Particle particle, Wave wave, Absorber absorber) {
    /** @param transmitted not 0 in the cells whose probability counts as transmitted */
    void declare(Expr transmitted) {
        PhysicsContext context = particle.context();
        int dimensions = context.dimensions();
        double volume = context.scales().unit(dimensions, 0);
        Complex psi = wave.psi().times(1 / Math.sqrt(volume));
        context.field(
                new Observable("probability", "m^-" + dimensions, "The probability density |Ψ|²."),
                wave.probability().times(1 / volume));
        context.signedField(
                new Observable("phase", "rad", "The angle of Ψ, from −π to π."),
                wave.psi().angle());
        context.complexField(
                new Observable("psi", "m^(-" + dimensions + "/2)", "The wave function Ψ."), psi.re(), psi.im());

        context.total(
                new Observable("norm", "1", "The total probability, in the form that the scheme conserves."),
                wave.conserved());
        context.minor("norm");
        context.total(
                new Observable(
                        "transmission", "1", "The probability in the transmitted zone, with what was absorbed there."),
                transmitted.choose(wave.conserved().plus(absorber.lost()), Expr.ZERO));
        context.total(
                new Observable("absorbed", "1", "The probability that the absorbing edges have taken."),
                absorber.lost());
        moments(context);
    }

    private void moments(PhysicsContext context) {
        List<Expr> terms =
                new ArrayList<>(List.of(wave.probability(), wave.psi().squared(), energy(context)));
        for (int axis = 0; axis < context.dimensions(); axis++) {
            double middle = context.grid().size(axis) / 2.0;
            Expr distance = context.scheme().position().get(axis).minus(middle);
            terms.add(wave.probability().times(distance));
            terms.add(wave.probability().times(distance.squared()));
        }
        context.result(new Observable("energy", "J", "The expectation value of the Hamiltonian."), lattice -> {
            double[] sums = lattice.sum(terms);
            return ratio(sums[2], sums[1]) * particle.energyUnit();
        });
        for (int axis = 0; axis < context.dimensions(); axis++) {
            spread(context, terms, axis);
        }
    }

    private static void spread(PhysicsContext context, List<Expr> terms, int axis) {
        char letter = "xyz".charAt(axis);
        String suffix = axis == 0 ? "" : "_" + letter;
        int first = 3 + 2 * axis;
        context.result(new Observable("position" + suffix, "m", "The mean of " + letter + "."), lattice -> {
            double[] sums = lattice.sum(terms);
            return context.scales()
                    .toCase(axis, ratio(sums[first], sums[0]) + context.grid().size(axis) / 2.0);
        });
        context.result(new Observable("width" + suffix, "m", "The standard deviation of " + letter + "."), lattice -> {
            double[] sums = lattice.sum(terms);
            double mean = ratio(sums[first], sums[0]);
            return Math.sqrt(Math.max(0, ratio(sums[first + 1], sums[0]) - mean * mean))
                    * context.scales().dx();
        });
    }

    /** Ψ*HΨ. The squared second difference makes the Laplacian one of fourth order, by summation by parts. */
    private Expr energy(PhysicsContext context) {
        Complex psi = wave.psi();
        Expr kinetic = Expr.ZERO;
        for (int axis = 0; axis < context.dimensions(); axis++) {
            Complex curvature = psi.curvature(context.scheme(), axis);
            kinetic = kinetic.plus(curvature.squared().over(12)).minus(psi.dot(curvature));
        }
        return kinetic.times(particle.dispersion()).plus(particle.potential().times(psi.squared()));
    }

    /** A mean, which is 0 once all has been absorbed. */
    private static double ratio(double sum, double weight) {
        return weight == 0 ? 0 : sum / weight;
    }
}
