package org.lbw.geometry.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * Finds walls that pass between the centres of two open cells that share a face.
 *
 * <p>A thick body's bulge or corner does that too. It is told from a wall by having solid cells beside the link and a
 * clear way round it one cell further out, so leaving it open joins nothing that is not joined anyway.
 */
final class ThinWalls {
    private final Lattice lattice;
    private final Cells solid;

    /** The links between open cells that the shape cuts, each with the end that is nearer to the cut. */
    private final Map<Link, Site> cut = new HashMap<>();

    private ThinWalls(Lattice lattice, Cells solid) {
        this.lattice = lattice;
        this.solid = solid;
    }

    /** The links that lead through a wall, each with the cell that is to block it. */
    static Map<Link, Site> find(Shape shape, Lattice lattice, Cells solid) {
        ThinWalls walls = new ThinWalls(lattice, solid);
        for (int i = 0; i < lattice.dimensions(); i++) {
            int axis = i;
            lattice.rows(shape.bounds(), axis)
                    .flatMap(row -> walls.cutsInRow(lattice.alongRow(shape, row, axis), row, axis))
                    .toList()
                    .forEach(entry -> walls.cut.putIfAbsent(entry.getKey(), entry.getValue()));
        }
        Map<Link, Site> leaks = new HashMap<>(walls.cut);
        leaks.keySet().removeIf(link -> walls.isBesideSolid(link) && walls.hasWayRound(link));
        return leaks;
    }

    private Stream<Map.Entry<Link, Site>> cutsInRow(Spans spans, Site row, int axis) {
        List<Map.Entry<Link, Site>> found = new ArrayList<>();
        Site step = Site.unit(axis);
        for (int i = 0; i < spans.count(); i++) {
            int next = (int) Math.ceil(spans.start(i));
            if (spans.end(i) > next) {
                continue;
            }
            Site from = lattice.neighbour(row, new Site(0, 0, 0).with(axis, next - 1));
            Site to = lattice.neighbour(from, step);
            if (isOpen(from) && isOpen(to)) {
                boolean nearerToStart = (spans.start(i) + spans.end(i)) / 2 <= next - 0.5;
                found.add(Map.entry(new Link(from, step), nearerToStart ? from : to));
            }
        }
        return found.stream();
    }

    private boolean isOpen(Site cell) {
        return lattice.contains(cell) && !solid.contains(cell);
    }

    private boolean isBesideSolid(Link link) {
        for (int i = 0; i < 27; i++) {
            Site side = new Site(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
            Site cell = lattice.neighbour(link.from(), side);
            boolean behind = side.times(1).dot(link.offset().times(1)) < 0;
            if (!behind && lattice.contains(cell) && solid.contains(cell)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasWayRound(Link link) {
        Site to = lattice.neighbour(link.from(), link.offset());
        for (int axis = 0; axis < lattice.dimensions(); axis++) {
            Site up = Site.unit(axis);
            if (up.equals(link.offset())) {
                continue;
            }
            for (Site side : List.of(up, up.with(axis, -1))) {
                Site a = lattice.neighbour(link.from(), side);
                Site b = lattice.neighbour(to, side);
                boolean rises = side.equals(up);
                if (isClear(a, link.offset()) && isClear(rises ? link.from() : a, up) && isClear(rises ? to : b, up)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isClear(Site from, Site offset) {
        return isOpen(from) && isOpen(lattice.neighbour(from, offset)) && !cut.containsKey(new Link(from, offset));
    }
}
