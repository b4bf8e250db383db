package org.lbw.physics.quantum.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.engine.Field;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.runs.PhysicsContext;

/**
 * The phase θ of the Madelung fluid, which the flow itself does not need. It follows h ∂θ/∂t = −u²/2 − μ. That means
 * nothing in the vacuum, so each cell is also drawn towards the phase that h∇θ = u gives from its denser neighbours.
 */
final class MadelungPhase {
    /** The part of a misfit that a substep removes, shared among the axes. */
    private static final double ALIGNMENT = 0.5;

    private final SchemeBuilder scheme;
    private final int dimensions;
    private final double h;
    private final Field angle;
    private final Field advanced;
    private final List<Field> slope;

    MadelungPhase(Particle particle) {
        PhysicsContext context = particle.context();
        scheme = context.scheme();
        dimensions = context.dimensions();
        h = 2 * particle.dispersion();
        angle = scheme.field(context.own("phase"));
        advanced = scheme.field(context.own("advanced phase"));
        slope = IntStream.range(0, dimensions)
                .mapToObj(axis -> scheme.field(context.own("wave number " + axis)))
                .toList();
    }

    Expr value() {
        return angle.value();
    }

    void set(Stage stage, Expr value) {
        stage.set(angle, wrapped(value));
    }

    /** h∇θ of a formula, which may jump by whole turns. */
    Vec velocityOf(Expr formula) {
        return Vec.of(
                dimensions,
                axis -> wrapped(scheme.shift(formula, Offset.along(axis, 1)).minus(formula))
                        .minus(wrapped(
                                scheme.shift(formula, Offset.along(axis, -1)).minus(formula)))
                        .times(h / 2));
    }

    void advance(Stage stage, Vec velocity, Expr chemicalPotential) {
        stage.set(
                advanced,
                value().minus(velocity.squared()
                        .times(0.5)
                        .plus(chemicalPotential)
                        .over(h)));
        for (int axis = 0; axis < dimensions; axis++) {
            stage.set(slope.get(axis), velocity.get(axis).over(h));
        }
    }

    void align(Stage stage, Field density) {

        List<Expr> pulls = new ArrayList<>();
        for (int axis = 0; axis < dimensions; axis++) {
            for (int side : new int[] {-1, 1}) {
                Offset link = Offset.along(axis, side);
                Expr expected =
                        slope.get(axis).value().plus(slope.get(axis).at(link)).times(side / 2.0);
                Expr misfit = wrapped(advanced.at(link).minus(advanced.value()).minus(expected));
                Expr leads = scheme.isOpen(link).times(density.at(link).above(density.value()));
                pulls.add(leads.choose(misfit, Expr.ZERO));
            }
        }
        set(stage, advanced.value().plus(Expr.sum(pulls).times(ALIGNMENT / dimensions)));
    }

    private static Expr wrapped(Expr angle) {
        return angle.minus(angle.times(0.5 / Math.PI).plus(0.5).floor().times(2 * Math.PI));
    }
}
