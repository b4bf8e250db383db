package org.lbw.physics.quantum.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lbw.engine.Face;
import org.lbw.engine.Field;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;
import org.lbw.model.Condition;
import org.lbw.model.problem.Problem;
import org.lbw.physics.quantum.Absorbing;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.PhysicsContext;

/** The absorbing layers: an imaginary potential −iW, and a record of the probability that each cell has lost to it. */
final class Absorber {
    /** Scales the profile of the transmission-free potential, whose pole is on the face. */
    private static final double POLE = 2.62206;

    private static final int THINNEST = 4;

    private final Expr rate;
    private final @Nullable Field lost;

    Absorber(Quantum settings, Particle particle) {
        PhysicsContext context = particle.context();
        List<Expr> layers = new ArrayList<>();
        for (Condition condition : settings.getConditions()) {
            if (condition instanceof Absorbing edge) {
                context.regions(edge).forEach(region -> layers.add(layer(edge, region, context)));
            }
        }
        rate = Expr.sum(layers).times(particle.dispersion());
        lost = layers.isEmpty() ? null : context.scheme().field(context.own("absorbed"));
    }

    boolean isPresent() {
        return lost != null;
    }

    /** The part of the amplitude that is left after half a substep. */
    Expr survival() {
        return isPresent() ? rate.times(-0.5).exp() : Expr.ONE;
    }

    /** The probability that the cell has absorbed so far. */
    Expr lost() {
        return lost == null ? Expr.ZERO : lost.value();
    }

    /** Books the loss of a stage that multiplies this probability by {@code kept}. */
    void book(Stage stage, Expr probability, Expr kept) {
        if (lost != null) {
            stage.set(lost, lost.value().plus(probability.times(Expr.ONE.minus(kept))));
        }
    }

    /** W/D of one layer. */
    private static Expr layer(Absorbing edge, int region, PhysicsContext context) {
        Face face = Face.ofRegion(region).orElse(null);
        if (face == null) {
            context.report(Problem.error(
                    edge,
                    null,
                    "only a face of the domain can absorb, not a body.",
                    "Put the condition on faces such as xmax."));
            return Expr.ZERO;
        }
        int size = context.grid().size(face.axis());
        double width = context.number(edge, Literals.ABSORBING__WIDTH)
                / context.scales().dx();
        if (width < THINNEST - 1e-9 || width >= size / 2.0) {
            context.report(Problem.error(
                    edge,
                    Literals.ABSORBING__WIDTH,
                    String.format(Locale.ROOT, "the layer is %.3g cells thick, in a domain of %d.", width, size),
                    "Make it at least " + THINNEST
                            + " cells thick and less than half the domain; one wavelength is right."));
        }
        Expr coordinate = context.scheme().position().get(face.axis());
        Expr distance = face.isUpper() ? Expr.of(size).minus(coordinate) : coordinate;
        Expr depth = Expr.ONE.minus(distance.over(width)).max(Expr.ZERO);
        Expr profile = Expr.ONE
                .minus(depth)
                .squared()
                .inverse()
                .plus(depth.plus(1).squared().inverse())
                .minus(2);
        return profile.times(Math.pow(4 * Math.PI / (POLE * width), 2));
    }
}
