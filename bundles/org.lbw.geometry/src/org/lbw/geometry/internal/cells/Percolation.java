package org.lbw.geometry.internal.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether open cells lead round a periodic axis. It is not enough that they touch both its faces: a path must come back
 * to the cell where it began, having crossed those faces more often one way than the other. Runs of open cells are
 * joined into sets, in which each knows how many turns it lies from the set's root.
 */
public final class Percolation {
    /** @param ends the first cell of each run of open cells, and the cell after its last */
    private record Row(int y, int z, int firstRun, int[] ends) {
        int runs() {
            return ends.length / 2;
        }

        boolean touchesBothEnds(int length) {
            return ends.length > 0 && ends[0] == 0 && ends[ends.length - 1] == length;
        }
    }

    private final Lattice lattice;
    private final Cells solid;
    private final int axis;
    private final Map<Site, Row> rows = new HashMap<>();
    /** The rows that another process looks at too. */
    private final Set<Site> shared = new LinkedHashSet<>();

    private final Sets sets = new Sets();

    private Percolation(Lattice lattice, Cells solid, int axis) {
        this.lattice = lattice;
        this.solid = solid;
        this.axis = axis;
    }

    /**
     * Found together by processes that each know their own rows and those next to them.
     *
     * @param pool takes numbers from each process, and gives all of them to each
     */
    public static boolean wraps(Lattice lattice, Cells solid, int axis, Window own, UnaryOperator<int[]> pool) {
        Percolation local = new Percolation(lattice, solid, axis);
        for (int z = 0; z < lattice.size().z(); z++) {
            for (int y = 0; y < lattice.size().y() && !local.sets.wraps; y++) {
                if (own.contains(y, z)) {
                    local.joinRow(new Site(0, y, z), own);
                }
            }
        }
        return pool.apply(new int[local.sets.wraps ? 1 : 0]).length > 0 || wrapsTogether(pool.apply(local.ties()));
    }

    private void joinRow(Site place, Window own) {
        Row row = row(place);
        if (lattice.periodic().contains(0) && row.touchesBothEnds(lattice.size().x())) {
            sets.join(row.firstRun() + row.runs() - 1, row.firstRun(), axis == 0 ? 1 : 0);
        }
        for (int across = 1; across < lattice.dimensions(); across++) {
            for (int side = -1; side <= 1; side += 2) {
                int index = place.get(across) + side;
                int turns = Math.floorDiv(index, lattice.size().get(across));
                Site next =
                        place.with(across, Math.floorMod(index, lattice.size().get(across)));
                if (turns == 0 || lattice.periodic().contains(across)) {
                    if (!own.contains(next.y(), next.z())) {
                        shared.add(place);
                        shared.add(next);
                    }
                    if (side > 0) {
                        joinOverlaps(row, row(next), across == axis ? turns : 0);
                    }
                }
            }
        }
    }

    private void joinOverlaps(Row one, Row other, int turns) {
        int i = 0;
        int j = 0;
        while (i < one.runs() && j < other.runs()) {
            if (one.ends()[2 * i] < other.ends()[2 * j + 1] && other.ends()[2 * j] < one.ends()[2 * i + 1]) {
                sets.join(one.firstRun() + i, other.firstRun() + j, turns);
            }
            if (one.ends()[2 * i + 1] < other.ends()[2 * j + 1]) {
                i++;
            } else {
                j++;
            }
        }
    }

    private Row row(Site place) {
        return rows.computeIfAbsent(place, _ -> {
            BitSet walls = solid.row(place.y(), place.z());
            IntStream.Builder ends = IntStream.builder();
            int length = lattice.size().x();
            for (int from = walls.nextClearBit(0); from < length; ) {
                int wall = walls.nextSetBit(from);
                int to = wall < 0 ? length : wall;
                ends.add(from).add(to);
                from = walls.nextClearBit(to);
            }
            int[] all = ends.build().toArray();
            return new Row(place.y(), place.z(), sets.add(all.length / 2), all);
        });
    }

    /** How the runs of the shared rows hang together here: two first cells, and the turns from one to the other. */
    private int[] ties() {
        record Member(Site cell, int turns) {}
        Map<Integer, Member> firstOfSet = new HashMap<>();
        IntStream.Builder ties = IntStream.builder();
        for (Site place : shared) {
            Row row = row(place);
            for (int i = 0; i < row.runs(); i++) {
                int root = sets.root(row.firstRun() + i);
                Member member =
                        new Member(new Site(row.ends()[2 * i], row.y(), row.z()), sets.turns[row.firstRun() + i]);
                Member first = firstOfSet.computeIfAbsent(root, _ -> member);
                Stream.of(first.cell(), member.cell())
                        .forEach(cell -> ties.add(cell.x()).add(cell.y()).add(cell.z()));
                ties.add(member.turns() - first.turns());
            }
        }
        return ties.build().toArray();
    }

    private static boolean wrapsTogether(int[] ties) {
        Sets all = new Sets();
        Map<Site, Integer> runs = new HashMap<>();
        IntUnaryOperator run =
                at -> runs.computeIfAbsent(new Site(ties[at], ties[at + 1], ties[at + 2]), _ -> all.add(1));
        for (int at = 0; at < ties.length; at += 7) {
            all.join(run.applyAsInt(at), run.applyAsInt(at + 3), ties[at + 6]);
        }
        return all.wraps;
    }

    /** Disjoint sets of numbered runs. */
    private static final class Sets {
        private int[] parents = new int[64];
        /** How many turns each run lies beyond its parent. */
        private int[] turns = new int[64];

        private int size;
        private boolean wraps;

        /** Adds so many runs, each a set of its own, and gives the number of the first. */
        int add(int count) {
            if (size + count > parents.length) {
                parents = Arrays.copyOf(parents, 2 * (size + count));
                turns = Arrays.copyOf(turns, parents.length);
            }
            for (int i = 0; i < count; i++) {
                parents[size] = size;
                size++;
            }
            return size - count;
        }

        /** The root of a run's set, which becomes its parent and that of all runs on the way. */
        int root(int run) {
            int root = run;
            int total = 0;
            for (; parents[root] != root; root = parents[root]) {
                total += turns[root];
            }
            for (int at = run; at != root; ) {
                int parent = parents[at];
                int own = turns[at];
                parents[at] = root;
                turns[at] = total;
                total -= own;
                at = parent;
            }
            return root;
        }

        /** Notes that the second run touches the first, and lies so many turns beyond it. */
        void join(int first, int second, int beyond) {
            int firstRoot = root(first);
            int secondRoot = root(second);
            int gap = turns[first] + beyond - turns[second];
            if (firstRoot == secondRoot) {
                wraps |= gap != 0;
            } else if (firstRoot < secondRoot) {
                parents[secondRoot] = firstRoot;
                turns[secondRoot] = gap;
            } else {
                parents[firstRoot] = secondRoot;
                turns[firstRoot] = -gap;
            }
        }
    }
}
