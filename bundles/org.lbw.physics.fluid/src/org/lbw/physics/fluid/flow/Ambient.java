package org.lbw.physics.fluid.flow;

import java.util.List;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.Tensor;

/**
 * The pressure that moves nothing in a fluid of one density: its level, and the part that holds a uniform force such as
 * gravity. The lattice would be compressed by it, so it carries only the rest, and this part is added to what is shown.
 * Values are in lattice units unless they are said to be in the case's.
 *
 * @param level in case units: the lowest pressure that the case gives. Forces on walls are relative to it
 * @param atAnchor in case units
 * @param gradient the force per volume that it holds
 * @param anchor a point, in cells
 * @param unit the lattice's pressure, in case units
 */
record Ambient(Expr level, Expr atAnchor, Vec gradient, Vec anchor, double unit) {
    /** For a flow whose lattice carries all of the pressure. */
    static Ambient none(double unit) {
        return new Ambient(Expr.ZERO, Expr.ZERO, Vec.ZERO, Vec.ZERO, unit);
    }

    /** At a point, relative to the level. */
    Expr aboveLevel(Vec point) {
        return gradient.dot(point.minus(anchor)).plus(atAnchor.minus(level).over(unit));
    }

    /** In case units, the whole pressure at a point where the lattice has this one. */
    Expr whole(Expr onLattice, Vec point) {
        return onLattice.plus(gradient.dot(point.minus(anchor))).times(unit).plus(atAnchor);
    }

    /**
     * What the lattice must carry for the whole pressure to be a given one. Along an axis that the formula does not vary
     * with, it is taken to hold at one place only, and to be hydrostatic elsewhere.
     *
     * @param given in case units
     */
    Expr onLattice(Expr given, Vec place, SchemeBuilder scheme) {
        Vec point = Vec.of(
                3, axis -> variesAlong(given, axis, scheme) ? scheme.position().get(axis) : place.get(axis));
        return given.minus(atAnchor).over(unit).minus(gradient.dot(point.minus(anchor)));
    }

    /** A formula that reads values from the cells, such as those of an earlier run, may vary along any axis. */
    static boolean variesAlong(Expr formula, int axis, SchemeBuilder scheme) {
        Vec line = Vec.of(3, other -> other == axis ? scheme.position().get(axis) : Expr.ZERO);
        return !scheme.isUniform(scheme.at(formula, line, scheme.step()));
    }

    /** Appends work that takes this pressure out of populations that carry it, and leaves their velocity as it is. */
    void takeOut(Populations f, FlowCell cell, Vec position, Steps steps) {
        if (level.is(0) && atAnchor.is(0) && gradient.isZero()) {
            return;
        }
        boolean compressible = !cell.inertia().is(1);
        Expr ofLevel = level.times(3 / unit);
        Expr excess = cell.excess()
                .minus(ofLevel.plus(aboveLevel(position).times(3)))
                .over(compressible ? ofLevel.plus(1).max(Expr.of(0.1)) : Expr.ONE);
        Expr inertia = compressible ? excess.plus(1) : Expr.ONE;
        Vec velocity = cell.velocity().plus(gradient.times(0.5));
        Vec force = cell.force().plus(gradient.times(cell.inertia()));
        Tensor noStrain = new Tensor(f.set().dimensions(), (_, _) -> Expr.ZERO);
        List<Expr> before = FlowCell.of(f.set(), f.all(), cell.excess(), cell.inertia(), velocity, force)
                .consistentWith(noStrain, Expr.ONE);
        List<Expr> after = cell.with(excess, inertia, velocity).consistentWith(noStrain, Expr.ONE);
        Expr thinning = inertia.over(cell.inertia());
        steps.stage("take out the ambient pressure")
                .set(
                        f,
                        f.set()
                                .each(i -> after.get(i)
                                        .plus(f.get(i).minus(before.get(i)).times(thinning))));
    }
}
