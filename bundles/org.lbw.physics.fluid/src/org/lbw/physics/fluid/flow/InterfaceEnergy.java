package org.lbw.physics.fluid.flow;

import java.util.List;
import org.lbw.engine.Field;
import org.lbw.engine.Link;
import org.lbw.engine.Offset;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

/**
 * The energy κ|∇φ|²/2 of a field's gradients and that of the walls, in lattice units, with the chemical potential and
 * the forces on walls that follow. The walls' energy is cubic in the phase, flat at both bulk values, and differs
 * between them by σ·cos θ, which is Young's law.
 */
public final class InterfaceEnergy {
    private final DiffuseInterface surface;
    private final Neighbours neighbours;
    private final VelocitySet set;
    private final Field field;
    private final Expr kappa;

    /** 1 − s², for the phase s that goes from −1 to 1; and 0 beyond. */
    private final Expr mixedness;

    private final Expr blockedWeight;
    private final Expr cosine;

    /** Minus the derivative of the energy of the cell's walls by the field, if they were wetted fully. */
    private final Expr attraction;

    /**
     * @param first the field's value in the first phase
     * @param second its value in the second
     */
    InterfaceEnergy(
            DiffuseInterface surface,
            VelocitySet set,
            Field field,
            Expr kappa,
            Expr tension,
            double first,
            double second) {
        this.surface = surface;
        this.set = set;
        this.field = field;
        this.kappa = kappa;
        neighbours = surface.neighbours();
        List<Expr> blocked =
                set.each(i -> Expr.ONE.minus(neighbours.isOpen(set.velocity(i))).times(6 * set.weight(i)));
        blockedWeight = set.zerothMoment(blocked).max(Expr.of(1e-9));
        cosine = set.zerothMoment(set.each(i -> blocked.get(i).times(surface.cosineAt(set.velocity(i)))))
                .over(blockedWeight);
        mixedness = mixedness(field.value(), first, second);
        Expr steepest = tension.times(1.5 / (first - second));
        Expr atWall = field.value()
                .plus(mixedness.times(steepest).times(cosine).times(Expr.of(0.5).over(kappa)));

        // The length of this sum is the wall's true area in the cell, also where the wall is a staircase.
        Expr area = set.firstMoment(blocked).length();
        attraction = mixedness(atWall, first, second).times(steepest).times(area);
    }

    private static Expr mixedness(Expr value, double first, double second) {
        return value.minus(second)
                .times(Expr.of(first).minus(value))
                .max(Expr.ZERO)
                .times(4 / ((first - second) * (first - second)));
    }

    /** The part of the chemical potential that comes from gradients and walls. */
    public Expr potential() {
        return set.laplacian(surface.insulated(field))
                .times(kappa)
                .plus(attraction.times(cosine))
                .negated();
    }

    /**
     * The force on the wall that a link comes from, of all that acts on the flow as the body force μ∇φ. Summed by parts
     * over the open cells, that force leaves just these terms on the links, so the momentum balances on a staircase
     * too.
     *
     * @param pressure the isotropic stress that the populations do not carry, less that of the gradients
     */
    public Vec forceOnWall(Link link, Expr pressure) {
        Offset out = link.velocity().negated();
        double area = 6 * link.weight();

        Vec onWall =
                out.vec().times(pressure.plus(gradientStress(out)).times(area)).plus(pull(link));

        // Nothing but the normal stress crosses a mirror.
        Expr energy = set.zerothMoment(
                        set.each(i -> rise(set.velocity(i)).squared().times(1.5 * set.weight(i))))
                .times(kappa);
        Vec onMirror =
                neighbours.acrossMirrors(out).times(pressure.minus(energy).times(area));
        return Vec.of(3, axis -> neighbours.isOpen(out).choose(onMirror.get(axis), onWall.get(axis)));
    }

    /** The moment of {@link #forceOnWall} about the point at which the link meets the wall. */
    public Vec torqueOnWall(Link link) {
        Offset out = link.velocity().negated();
        Vec lever = set.firstMoment(set.each(i -> {
            Offset aside = set.velocity(i);
            Offset corner = aside.plus(out);
            Expr moment = rise(aside).times(rise(aside).times(0.5).minus(rise(corner)));
            return neighbours.isOpen(corner).times(moment).times(18 * set.weight(i) * link.weight());
        }));
        return lever.times(kappa)
                .cross(out.vec())
                .plus(link.velocity().vec().times(link.fraction()).cross(pull(link)))
                .times(Expr.ONE.minus(neighbours.isOpen(out)));
    }

    /** The link's share of the force that the energy of its cell's walls gives. It acts at the cell's centre. */
    private Vec pull(Link link) {
        Expr share = surface.cosineAt(link.velocity().negated())
                .times(6 * link.weight())
                .over(blockedWeight);
        return set.gradient(surface.insulated(field)).plus(sharpening()).times(attraction.times(share));
    }

    /**
     * What is left of −κ∇²φ∇φ in the parallelograms of links that a wall cuts. In whole ones it is a difference, which
     * cancels between neighbours.
     */
    private Expr gradientStress(Offset out) {
        return set.zerothMoment(set.each(i -> {
                    Offset aside = set.velocity(i);
                    Offset corner = aside.plus(out);
                    Expr partner = neighbours
                            .isOpen(corner)
                            .choose(rise(corner), rise(aside).times(0.5));
                    return rise(aside).times(partner).times(-3 * set.weight(i));
                }))
                .times(kappa);
    }

    /**
     * The differences of the bulk energy miss its slope by f‴Δφ³/12. Across a tanh profile of width W that sums to a
     * stress of 2(1 − s²)/(3W²) times κ∇φ∇φ. This is that factor times the gradient, taken one-sidedly at the wall.
     */
    private Vec sharpening() {
        Vec gradient = set.gradient(
                c -> neighbours.isOpen(c).choose(rise(c), rise(c.negated()).negated()));
        return gradient.times(mixedness.times(2 / (3 * surface.width() * surface.width())));
    }

    /** By how much the field is higher at the offset; 0 in a wall. */
    private Expr rise(Offset offset) {
        return offset.equals(Offset.ZERO)
                ? Expr.ZERO
                : neighbours.insulated(field, offset).minus(field.value());
    }
}
