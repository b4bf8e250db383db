package org.lbw.geometry.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.geometry.internal.shapes.Point;

class PercolationTest {
    private static final Site SIZE = new Site(6, 7, 5);

    /** Walks through the unrolled lattice, until it meets a cell again in another period along the axis. */
    private static boolean byWalking(Lattice lattice, Cells solid, int axis) {
        Map<Site, Integer> periods = new HashMap<>();
        for (int i = 0; i < SIZE.x() * SIZE.y() * SIZE.z(); i++) {
            Site first = new Site(i % SIZE.x(), i / SIZE.x() % SIZE.y(), i / SIZE.x() / SIZE.y());
            if (solid.contains(first) || periods.putIfAbsent(first, 0) != null) {
                continue;
            }
            for (Deque<Site> pending = new ArrayDeque<>(List.of(first)); !pending.isEmpty(); ) {
                Site cell = pending.pop();
                for (int side = 0; side < 6; side++) {
                    Site offset = new Site(0, 0, 0).with(side / 2, side % 2 * 2 - 1);
                    Site next = lattice.neighbour(cell, offset);
                    if (lattice.contains(next) && !solid.contains(next)) {
                        int period = periods.get(cell)
                                + Math.floorDiv(cell.plus(offset).get(axis), SIZE.get(axis));
                        Integer known = periods.putIfAbsent(next, period);
                        if (known == null) {
                            pending.push(next);
                        } else if (known != period) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    /** Four processes in turn. Each pooling is found by a round in which they stop there. */
    private static boolean inParts(Lattice lattice, Cells solid, int axis) {
        List<int[]> pooled = new ArrayList<>();
        while (true) {
            IntStream.Builder next = IntStream.builder();
            for (int part = 0; part < 4; part++) {
                int own = part;
                Iterator<int[]> known = pooled.iterator();
                try {
                    return Percolation.wraps(
                            lattice, solid, axis, new Window(y -> y / 4 == own % 2, z -> z / 3 == own / 2), numbers -> {
                                if (!known.hasNext()) {
                                    IntStream.of(numbers).forEach(next);
                                }
                                return known.next();
                            });
                } catch (NoSuchElementException waits) {
                    continue;
                }
            }
            pooled.add(next.build().toArray());
        }
    }

    @Test
    void agreesWithAWalkInRandomRockAloneAndInParts() {
        Random random = new Random(1);
        int open = 0;
        for (int trial = 0; trial < 300; trial++) {
            int axis = trial % 3;
            Lattice lattice = new Lattice(3, SIZE, Point.all(0), 1, trial % 2 == 0 ? Set.of(0, 1, 2) : Set.of(axis));
            Cells solid = new Cells(SIZE);
            IntStream.range(0, SIZE.x() * SIZE.y() * SIZE.z())
                    .filter(_ -> random.nextDouble() < 0.63)
                    .forEach(i -> solid.add(new Site(i % SIZE.x(), i / SIZE.x() % SIZE.y(), i / SIZE.x() / SIZE.y())));
            boolean expected = byWalking(lattice, solid, axis);
            open += expected ? 1 : 0;
            assertThat(Percolation.wraps(lattice, solid, axis, Window.ALL, numbers -> numbers))
                    .isEqualTo(expected);
            assertThat(inParts(lattice, solid, axis)).isEqualTo(expected);
        }
        assertThat(open).isBetween(60, 240);
    }
}
