package org.lbw.physics.fluid.method;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.lbw.engine.CrossingRule;
import org.lbw.engine.Face;
import org.lbw.engine.Link;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

/**
 * The boundary conditions of a flow. Formulas are taken where each link meets the boundary.
 *
 * @param cell the moments of a cell in terms of the populations. In a rule they are those after the collision
 */
public record FlowRules(SchemeBuilder scheme, FlowCell cell) {
    /**
     * No slip, on a wall that may move along itself, or through which fluid is pushed.
     *
     * @param density of the fluid at the wall. A constant keeps the mass exactly where a flat wall slides
     */
    public LinkRule wall(Vec velocity, Expr density, Interpolation interpolation) {
        return link -> {
            Expr push =
                    link.atWall(link.velocity().dot(velocity)).times(density).times(6 * link.weight());
            return interpolation.reflect(scheme, link, push);
        };
    }

    /** Free slip: the faces are mirrors. Give one rule to all of them, so that their edges reflect twice. */
    public LinkRule slip(Collection<Face> faces) {
        return link -> mirrored(link, faces.stream().filter(link::entersThrough).toList(), Offset.ZERO);
    }

    /**
     * @param undecided the mirrors that the link may cross, depending on its cell
     * @param crossed the part of its velocity that is known to cross one
     */
    private Expr mirrored(Link link, List<Face> undecided, Offset crossed) {
        if (undecided.isEmpty()) {
            Offset along = link.velocity().plus(crossed.negated());
            Expr sent = link.populations().get(cell.set().direction(along.plus(crossed.negated())));
            return scheme.isOpen(along.negated()).choose(scheme.shift(sent, along.negated()), link.outgoing());
        }
        Face face = undecided.getFirst();
        List<Face> rest = undecided.subList(1, undecided.size());
        Expr reflected = mirrored(link, rest, crossed.plus(face.inward()));

        return rest.isEmpty() && crossed.equals(Offset.ZERO)
                ? reflected
                : touches(face).choose(reflected, mirrored(link, rest, crossed));
    }

    /** What enters is in equilibrium, whatever is inside. */
    public LinkRule equilibrium(Expr excess, Expr inertia, Vec velocity) {
        List<Expr> equilibrium = cell.with(excess, inertia, velocity).equilibrium();
        return link -> link.atWall(equilibrium.get(link.direction()));
    }

    /**
     * A given pressure. A cell beyond the face would send what its neighbour inside does, but for a pressure that
     * makes the mean of the two right. This is exact for a developed channel flow.
     *
     * @param excess three times the pressure
     */
    public LinkRule pressure(Face face, Expr excess) {
        return link -> {
            Expr sent = link.populations().get(link.direction());
            Expr base = sent.minus(cell.excess().times(2 * link.weight()));
            return fromBeside(face, link, base, base).plus(link.atWall(excess).times(2 * link.weight()));
        };
    }

    /** A cell beyond the face is a copy of its neighbour inside, with all populations scaled to density 1. */
    public LinkRule copyAndRescale(Face face) {
        return link -> {
            Expr sent = link.populations().get(link.direction());
            Expr scaled = sent.minus(cell.excess().times(link.weight()))
                    .over(cell.excess().plus(1));
            return fromBeside(face, link, scaled, scaled);
        };
    }

    /** One rule for the links that also come through a face, at an edge of the domain, and another for the rest. */
    public LinkRule whereThrough(Face face, LinkRule rule, LinkRule otherwise) {
        return link -> link.entersThrough(face)
                ? touches(face).choose(rule.incoming(link), otherwise.incoming(link))
                : otherwise.incoming(link);
    }

    private Expr touches(Face face) {
        return scheme.region(face.inward().negated()).equalTo(Expr.of(face.region()));
    }

    /** The Galilean transformation of Wagner and Pagonabarraga (2002), for Lees-Edwards planes. */
    public CrossingRule galilean() {
        return (direction, frameSpeed) -> {
            // After the collision the populations hold the whole force, of which the velocity should have half.
            Vec velocity = cell.velocity().minus(cell.force().over(cell.inertia()));
            Function<Vec, Expr> equilibrium = u ->
                    cell.with(cell.excess(), cell.inertia(), u).equilibrium().get(direction);
            return cell.populations()
                    .get(direction)
                    .plus(equilibrium.apply(velocity.plus(Vec.of(List.of(frameSpeed)))))
                    .minus(equilibrium.apply(velocity));
        };
    }

    /**
     * The momentum that a link gives to its wall in a step, relative to the pressure at rest, in the Galilean-invariant
     * form of Wen and others (2014).
     */
    public static Vec force(Link link, Vec wallVelocity) {
        Vec carried = wallVelocity.map(link::atWall).times(link.incoming().minus(link.outgoing()));
        return carried.minus(link.velocity().vec().times(link.incoming().plus(link.outgoing())));
    }

    /**
     * The part of a link's force that is pressure on a face, if the link comes through that face. A link through an edge
     * belongs to one face, but presses on both.
     */
    public Vec pressureOn(Face face, Link link) {
        Expr pressure = link.entersThrough(face) ? touches(face).times(cell.excess()) : Expr.ZERO;
        return face.inward().vec().times(pressure.times(-2 * link.weight()));
    }

    /** The value in the cell that lies just inside the one that the link comes from, if that cell is open. */
    private Expr fromBeside(Face face, Link link, Expr value, Expr otherwise) {
        Offset beside = along(face, link).negated();
        return scheme.isOpen(beside).choose(scheme.shift(value, beside), otherwise);
    }

    /** The part of the link's velocity that lies in the face. */
    private static Offset along(Face face, Link link) {
        return link.velocity().plus(Offset.along(face.axis(), -link.velocity().get(face.axis())));
    }
}
