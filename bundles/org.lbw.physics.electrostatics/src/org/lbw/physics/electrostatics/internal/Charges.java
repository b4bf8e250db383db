package org.lbw.physics.electrostatics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lbw.engine.Global;
import org.lbw.engine.Link;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.model.Condition;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;

/** The charges on walls, from the flux that their links carry, and the energy and capacitance that follow. */
final class Charges {
    /** @param terms the flux of a link, that times the potential above the level at the wall, and its size */
    private record Surface(Condition condition, Set<Integer> regions, LinkQuantity terms) {}

    private final PhysicsContext context;
    private final PoissonSolver solver;
    private final double unit;
    private final List<Expr> inCells;
    private final String perDepth;
    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Surface, Expr> electrodes = new LinkedHashMap<>();

    Charges(PhysicsContext context, PoissonSolver solver, SpaceCharge charge, double vacuum) {
        Expr density = charge.value();
        inCells = List.of(density, density.times(solver.aboveLevel()), density.abs());
        this.context = context;
        this.solver = solver;
        unit = vacuum * context.scales().unit(context.dimensions() - 2, 0);
        perDepth = List.of("/m^2", "/m", "").get(context.dimensions() - 1);
    }

    void addElectrode(Condition condition, Expr potential) {
        electrodes.put(add(condition, link -> link.atWall(potential)), potential);
    }

    void addSurface(Condition condition) {
        add(condition, link -> link.incoming().plus(link.outgoing()).over(2 * link.weight()));
    }

    private Surface add(Condition condition, Function<Link, Expr> potential) {
        surfaces.add(new Surface(condition, context.regions(condition), link -> {
            Expr flux = link.incoming().minus(link.outgoing()).over(solver.perCharge());
            return List.of(flux, flux.times(potential.apply(link)), flux.abs());
        }));
        return surfaces.getLast();
    }

    /** The sum of all charges. */
    double net(Measurements lattice) {
        return total(lattice, 0);
    }

    /** The sum of their sizes. */
    double gross(Measurements lattice) {
        return total(lattice, 2);
    }

    void declare() {
        for (Surface surface : surfaces) {
            String name = String.join("_", surface.condition().getOn());
            context.result(
                    new Observable(name + "_charge", "C" + perDepth, "The charge on " + name + "."),
                    lattice -> sum(lattice, surface, 0));
        }
        context.result(
                new Observable(
                        "energy", "J" + perDepth, "The energy of the field: half of every charge times its potential."),
                lattice -> total(lattice, 1) / 2);
        if (electrodes.isEmpty()) {
            return;
        }
        Surface first = electrodes.keySet().iterator().next();
        context.result(
                new Observable("charge", "C" + perDepth, "The charge on the first electrode."),
                lattice -> sum(lattice, first, 0));
        List<Expr> potentials = List.copyOf(electrodes.values());
        if (potentials.size() == 2 && Graphs.symbols(potentials).stream().allMatch(Global.class::isInstance)) {
            Expr voltage = potentials.get(0).minus(potentials.get(1));
            context.result(
                    new Observable(
                            "capacitance",
                            "F" + perDepth,
                            "The charge on the first of two electrodes over their voltage."),
                    lattice -> sum(lattice, first, 0) / lattice.value(voltage));
        }
    }

    private double sum(Measurements lattice, Surface surface, int term) {
        return lattice.sumOverLinks(solver.populations(), surface.regions(), surface.terms())[term] * unit;
    }

    private double total(Measurements lattice, int term) {
        return lattice.sum(inCells)[term] * unit
                + surfaces.stream()
                        .mapToDouble(surface -> sum(lattice, surface, term))
                        .sum();
    }
}
