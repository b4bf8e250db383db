package org.lbw.physics.twofluid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lbw.engine.Face;
import org.lbw.engine.Field;
import org.lbw.engine.Link;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.flow.FlowBoundaries;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.FlowRules;

/**
 * The Cahn-Hilliard equation ∂φ/∂t + ∇·(φu) = M∇²μ, on populations that relax fully in every step. They stream as the
 * flow's do, so walls conserve φ link by link.
 */
record OrderParameter(SchemeBuilder scheme, Populations g, Field phi, Field mu, FreeEnergy energy) {
    /** The equilibrium. Its second moment, 2Mμ + φuu, makes the diffusion the same in every frame. */
    List<Expr> equilibrium(Vec velocity) {
        List<Expr> values = new ArrayList<>(FlowCell.of(
                        g.set(),
                        List.of(),
                        mu.value().times(energy.mobility().times(6)),
                        advected(),
                        velocity,
                        Vec.ZERO)
                .equilibrium());
        values.set(0, phi.value().minus(Expr.sum(values.subList(1, values.size()))));
        return values;
    }

    /**
     * φ − ∇²φ/6, which makes the advection of fourth order. With φ itself a moving interface would be skewed, and the
     * diffusion that mends it would brake the flow.
     */
    private Expr advected() {
        Expr laplacian = energy.bulkPotential(phi.value())
                .minus(mu.value())
                .times(energy.kappa().inverse());
        return phi.value().minus(laplacian.over(6));
    }

    /**
     * Lets φ cross each boundary with the flow, and never by diffusion.
     *
     * @param entering φ of what flows in
     * @param velocity of the flow in a cell
     */
    void follow(FlowBoundaries boundaries, Expr entering, Vec velocity) {
        Set<Integer> still = new TreeSet<>();
        scheme.grid().faces().stream()
                .filter(face -> !boundaries.mirrors().contains(face))
                .forEach(face -> still.add(face.region()));
        still.removeAll(boundaries.inflows().keySet());
        still.removeAll(boundaries.wallVelocities().keySet());
        still.removeAll(boundaries.outlets());

        boundaries
                .inflows()
                .forEach((region, given) -> scheme.boundary(
                        g, Set.of(region), link -> carried(link, link.atWall(entering), given.map(link::atWall))));
        scheme.boundary(g, still, LinkRule.BOUNCE_BACK);
        boundaries
                .wallVelocities()
                .forEach((region, given) ->
                        scheme.boundary(g, Set.of(region), link -> carried(link, advected(), given.map(link::atWall))));
        for (int region : boundaries.outlets()) {
            Expr inwards =
                    Face.ofRegion(region).orElseThrow().inward().dot(velocity).above(0);
            scheme.boundary(
                    g,
                    Set.of(region),
                    link -> carried(link, inwards.choose(link.atWall(entering), advected()), velocity));
        }
        FlowCell cell = FlowCell.of(g, true, _ -> Vec.ZERO);
        scheme.boundary(
                g,
                boundaries.mirrors().stream().map(Face::region).collect(Collectors.toSet()),
                new FlowRules(scheme, cell).slip(boundaries.mirrors()));
        scheme.mirror(g, Set.copyOf(boundaries.mirrors()));
        scheme.crossing(g, this::galilean);
    }

    private static Expr carried(Link link, Expr value, Vec velocity) {
        return link.outgoing().plus(link.velocity().dot(velocity).times(value).times(6 * link.weight()));
    }

    /** The change of the equilibrium with the frame. It is linear in φ and φu, so φ = 0 is no trouble. */
    private Expr galilean(int direction, Expr frameSpeed) {
        Offset c = g.set().velocity(direction);
        Vec flux = g.flux();
        Expr linear = g.sum()
                .times(3.0 * c.x())
                .plus(c.dot(flux).times(9.0 * c.x()))
                .minus(flux.x().times(3));
        Expr quadratic = g.sum().times(4.5 * c.x() * c.x() - 1.5);
        return g.get(direction)
                .plus(linear.plus(quadratic.times(frameSpeed))
                        .times(frameSpeed.times(g.set().weight(direction))));
    }
}
