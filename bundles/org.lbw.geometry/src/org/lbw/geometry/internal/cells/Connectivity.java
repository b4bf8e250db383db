package org.lbw.geometry.internal.cells;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Which open cells can be reached from which, through the faces of cells and through periodic faces. */
public final class Connectivity {
    private static final List<Site> BESIDE =
            List.of(new Site(0, 1, 0), new Site(0, -1, 0), new Site(0, 0, 1), new Site(0, 0, -1));

    private record Run(int from, int to, int y, int z) {}

    private final Lattice lattice;
    private final Cells solid;
    private final Cells reached;
    private final Deque<Run> pending = new ArrayDeque<>();

    private final Window own;
    /** Runs, as four numbers each, that the flood has reached in the rows of others. */
    private IntStream.Builder spilt = IntStream.builder();

    private Connectivity(Lattice lattice, Cells solid, Window own) {
        this.lattice = lattice;
        this.solid = solid;
        this.own = own;
        this.reached = new Cells(lattice.size());
    }

    /** Whether a path of open cells leads from an open cell of one set to one of the other. */
    public static boolean joins(Lattice lattice, Cells solid, Cells from, Cells to) {
        return joins(lattice, solid, from, to, Window.ALL, numbers -> numbers);
    }

    /**
     * The same, found together by processes that each know some of the rows.
     *
     * @param own the rows that this process floods
     * @param pool takes numbers from each process, and gives all of them to each
     */
    public static boolean joins(
            Lattice lattice, Cells solid, Cells from, Cells to, Window own, UnaryOperator<int[]> pool) {
        Connectivity flood = new Connectivity(lattice, solid, own);
        from.forEachRun(flood::enterOwn);
        while (pool.apply(new int[flood.reaches(to) ? 1 : 0]).length == 0) {
            int[] runs = pool.apply(flood.spilt.build().toArray());
            if (runs.length == 0) {
                return false;
            }
            flood.spilt = IntStream.builder();
            for (int i = 0; i < runs.length; i += 4) {
                flood.enterOwn(runs[i], runs[i + 1], runs[i + 2], runs[i + 3]);
            }
        }
        return true;
    }

    private boolean reaches(Cells goals) {
        while (!pending.isEmpty()) {
            Run run = pending.pop();
            int goal = goals.row(run.y(), run.z()).nextSetBit(run.from());
            if (goal >= 0 && goal < run.to()) {
                return true;
            }
            spread(run);
        }
        return false;
    }

    /** The layer of cells at the low or the high face of an axis. */
    public static Cells atFace(Lattice lattice, int axis, boolean high) {
        Site size = lattice.size();
        Site first = new Site(0, 0, 0).with(axis, high ? size.get(axis) - 1 : 0);
        Site end = size.with(axis, first.get(axis) + 1);
        Cells layer = new Cells(size);
        for (int z = first.z(); z < end.z(); z++) {
            for (int y = first.y(); y < end.y(); y++) {
                layer.add(first.x(), lattice.window().contains(y, z) ? end.x() : 0, y, z);
            }
        }
        return layer;
    }

    /** The cells of a body and those that share a face with them. */
    public static Cells atBody(Lattice lattice, Cells body) {
        Cells near = new Cells(lattice.size());
        body.forEachRun((from, to, y, z) -> {
            near.add(Math.max(from - 1, 0), Math.min(to + 1, lattice.size().x()), y, z);
            if (lattice.periodic().contains(0)) {
                near.add(0, to == lattice.size().x() ? 1 : 0, y, z);
                near.add(lattice.size().x() - 1, from == 0 ? lattice.size().x() : 0, y, z);
            }
            for (Site side : BESIDE) {
                Site row = lattice.neighbour(new Site(0, y, z), side);
                if (lattice.contains(row)) {
                    near.add(from, to, row.y(), row.z());
                }
            }
        });
        return near;
    }

    /** Those among some closed cells that lie between two open cells which share an edge, and would join them. */
    public static Cells corners(Lattice lattice, Cells closed, Cells among) {
        Cells corners = new Cells(lattice.size());
        among.forEachRun((from, to, y, z) -> {
            for (int x = from; x < to; x++) {
                Site cell = new Site(x, y, z);
                int axes = 0;
                for (int axis = 0; axis < lattice.dimensions(); axis++) {
                    Site before = lattice.neighbour(cell, new Site(0, 0, 0).with(axis, -1));
                    Site after = lattice.neighbour(cell, Site.unit(axis));
                    axes += isOpen(before, closed, lattice) || isOpen(after, closed, lattice) ? 1 : 0;
                }
                corners.add(x, axes > 1 ? x + 1 : x, y, z);
            }
        });
        return corners;
    }

    private static boolean isOpen(Site cell, Cells closed, Lattice lattice) {
        return lattice.contains(cell) && !closed.contains(cell);
    }

    private void spread(Run run) {
        for (Site side : BESIDE) {
            Site row = lattice.neighbour(new Site(0, run.y(), run.z()), side);
            if (lattice.contains(row)) {
                enter(run.from(), run.to(), row.y(), row.z());
            }
        }
        int length = lattice.size().x();
        if (lattice.periodic().contains(0) && run.from() == 0) {
            enter(length - 1, length, run.y(), run.z());
        }
        if (lattice.periodic().contains(0) && run.to() == length) {
            enter(0, 1, run.y(), run.z());
        }
    }

    private void enter(int from, int to, int y, int z) {
        if (own.contains(y, z)) {
            enterOwn(from, to, y, z);
        } else {
            spilt.add(from).add(to).add(y).add(z);
        }
    }

    /** Reaches every whole run of open cells that has a cell in this range, if the row is one of this process. */
    private void enterOwn(int from, int to, int y, int z) {
        BitSet walls = solid.row(y, z);
        for (int x = walls.nextClearBit(from); x < to && own.contains(y, z); ) {
            int wall = walls.nextSetBit(x);
            int end = wall < 0 ? lattice.size().x() : wall;
            if (!reached.contains(x, y, z)) {
                Run run = new Run(walls.previousSetBit(x) + 1, end, y, z);
                reached.add(run.from(), run.to(), y, z);
                pending.push(run);
            }
            x = walls.nextClearBit(end);
        }
    }
}
