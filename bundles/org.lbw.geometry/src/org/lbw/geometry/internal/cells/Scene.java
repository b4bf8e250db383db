package org.lbw.geometry.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Shapes;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * Solid bodies on a lattice. A cell is solid if its centre is in a body, or if it is needed to stop links from leading
 * through a thin part. Where bodies overlap, the cell belongs to the later one.
 */
public final class Scene {
    private final Lattice lattice;
    private final List<Shape> bodies;
    private final Shape whole;
    private final List<Cells> owned = new ArrayList<>();
    private final Cells solid;
    private int rounds;

    /** Voxelises bodies, which {@link Lattice#wrap} has already taken round the periodic faces. */
    public Scene(Lattice lattice, List<Shape> bodies) {
        this.lattice = lattice;
        this.bodies = List.copyOf(bodies);
        this.whole = Shapes.union(bodies);
        this.solid = new Cells(lattice.size());
        for (int body = bodies.size() - 1; body >= 0; body--) {
            Cells cells = Cells.centresIn(bodies.get(body), lattice);
            cells.removeAll(solid);
            cells.forEachRun(solid::add);
            owned.addFirst(cells);
        }
        seal(Shapes.union(bodies.stream().filter(body -> !isSpeck(body)).toList()));
    }

    /** The solid cells of all bodies. */
    public Cells solid() {
        return solid;
    }

    /** How near to the edge of the lattice's window a cell may differ from what it is on the whole lattice. */
    public int uncertainRows() {
        return 2 * (rounds + 2);
    }

    public Cells cellsOf(int body) {
        return owned.get(body);
    }

    /**
     * How far along the link from an open cell to a solid neighbour the surface lies, from 0 to 1. A thin wall just
     * behind the neighbour's centre gives 1, and a link that misses the wall which its cell stands for gives one half,
     * as does one that starts inside a body, in a cell that was opened later.
     */
    public double fraction(Site cell, Site offset) {
        double hit = hit(lattice, cell, offset);
        return Double.isNaN(hit) ? 0.5 : Math.min(hit, 1);
    }

    /** The unit normal of the surface there, into the open; zero if the link misses it. */
    public Point normal(Site cell, Site offset) {
        return SurfacePoint.normal(lattice.dimensions(), aside -> hit(lattice.moved(aside), cell, offset));
    }

    private double hit(Lattice cells, Site cell, Site offset) {
        Spans spans = cells.alongReflectedLink(whole, cell, offset, 1.5);
        return spans.isEmpty() || spans.start(0) == 0 ? Double.NaN : spans.start(0);
    }

    /** A body smaller than a cell in every direction is no wall; most often its units are wrong. */
    private boolean isSpeck(Shape body) {
        Point size = body.bounds().size();
        double longest = Math.max(Math.max(size.x(), size.y()), lattice.dimensions() == 3 ? size.z() : 0);
        return lattice.dimensions() > 1 && longest < lattice.cellSize();
    }

    private void seal(Shape walls) {
        block(ThinWalls.find(walls, lattice, solid));
        DiagonalLeaks diagonals = new DiagonalLeaks(walls, lattice, solid);
        Map<Link, Site> leaks = diagonals.everywhere();
        while (!leaks.isEmpty()) {
            block(leaks);
            rounds++;
            leaks = diagonals.around(leaks.values());
        }
    }

    private void block(Map<Link, Site> leaks) {
        Map<Site, Integer> owners = new HashMap<>();
        leaks.forEach((link, cell) -> owners.merge(cell, lastBodyOn(link), Math::max));
        owners.forEach((cell, body) -> {
            solid.add(cell);
            owned.get(body).add(cell);
        });
    }

    private int lastBodyOn(Link link) {
        int body = bodies.size() - 1;
        while (body > 0
                && lattice.alongLink(bodies.get(body), link.from(), link.offset(), 1)
                        .isEmpty()) {
            body--;
        }
        return body;
    }
}
