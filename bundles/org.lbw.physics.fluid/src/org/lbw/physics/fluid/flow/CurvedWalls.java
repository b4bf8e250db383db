package org.lbw.physics.fluid.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lbw.engine.Face;
import org.lbw.engine.Link;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Populations;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.FlowRules;
import org.lbw.physics.fluid.method.Interpolation;
import org.lbw.physics.fluid.method.Mirrors;
import org.lbw.physics.fluid.method.TightWall;
import org.lbw.physics.fluid.method.WholeInflow;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Region;

/** The rules for the surfaces of bodies, and what those need where they meet the openings of a flow. */
final class CurvedWalls {
    private final FlowSettings settings;
    private final PhysicsContext context;
    private final Populations f;
    private final FlowCell cell;
    private final Interpolation interpolation;
    private final List<Face> mirrors;

    /** The faces with a given pressure that a body reaches. */
    private final List<Face> ductEnds = new ArrayList<>();

    /** The mass that each rule is meant to send along a link. */
    private final Map<LinkRule, Function<Link, Expr>> curved = new HashMap<>();

    /** @param mirrors may grow until the scheme is built */
    CurvedWalls(FlowSettings settings, Populations f, FlowCell cell, Interpolation interpolation, List<Face> mirrors) {
        this.settings = settings;
        this.f = f;
        this.cell = cell;
        this.interpolation = interpolation;
        this.mirrors = mirrors;
        context = settings.context();
    }

    /** Lets the interpolation see the flow go on beyond a face. */
    void continueBeyond(Face face) {
        if (!bodiesAt(face).isEmpty()) {
            ductEnds.add(face);
        }
    }

    /** No slip on bodies, which may move with a velocity. */
    LinkRule rule(Vec velocity, Expr density) {
        LinkRule rule = new FlowRules(context.scheme(), cell, new Mirrors(context.scheme(), mirrors, ductEnds))
                .wall(velocity, density, interpolation);
        curved.put(rule, link -> FlowRules.push(link, velocity, density));
        return rule;
    }

    /** The rule for these regions, made to lose no flow if it is one of the rules for bodies. */
    LinkRule tightened(LinkRule rule, Set<Integer> regions) {
        Function<Link, Expr> push = curved.get(rule);
        if (push == null || interpolation == Interpolation.NONE) {
            return rule;
        }
        TightWall tight = settings.upgrade()
                .adding(() ->
                        new TightWall(context.scheme(), context.own("walls " + Collections.min(regions)), rule, push));
        tight.measure(context.scheme(), f, regions);
        return tight;
    }

    /** What the velocity on an inlet face must be multiplied by. */
    Expr wholeInflow(Vec velocity, Face face) {
        Set<Integer> walls = bodiesAt(face);
        if (walls.isEmpty() || interpolation == Interpolation.NONE) {
            return Expr.ONE;
        }
        WholeInflow whole =
                settings.upgrade().adding(() -> new WholeInflow(context.scheme(), context.own("inflow " + face), face));
        whole.measure(f, velocity, walls);
        return whole.factor();
    }

    private Set<Integer> bodiesAt(Face face) {
        int end = face.isUpper() ? context.grid().size(face.axis()) : 0;
        return context.bodies().stream()
                .filter(body -> context.cellsAround(body.name())
                        .filter(box -> (face.isUpper() ? box.to() : box.from()).get(face.axis()) == end)
                        .isPresent())
                .map(Region::id)
                .collect(Collectors.toSet());
    }
}
