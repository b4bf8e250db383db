package org.lbw.geometry.internal.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * Finds diagonal links that slip through a staircase of solid cells: those that the shape cuts, between two open
 * cells of a 2×2×2 block that no path through faces joins within the block. A block is named by its low cell, and
 * bits 0, 1 and 2 of a corner's number are its offsets along x, y and z.
 */
record DiagonalLeaks(Shape shape, Lattice lattice, Cells solid) {
    private static final List<Site> CORNERS = IntStream.range(0, 8)
            .mapToObj(i -> new Site(i & 1, i >> 1 & 1, i >> 2))
            .toList();

    /** For each set of open corners, the links between those that are not joined. */
    private static final List<List<Link>> SEPARATED =
            IntStream.range(0, 256).mapToObj(DiagonalLeaks::separated).toList();

    private static List<Link> separated(int open) {
        List<Link> links = new ArrayList<>();
        for (int a = 0; a < 8; a++) {
            int joined = open & 1 << a;
            for (int round = 0; round < 7; round++) {
                joined |= open & acrossFaces(joined);
            }
            for (int b = a + 1; b < 8 && joined != 0; b++) {
                if ((open & ~joined & 1 << b) != 0) {
                    links.add(new Link(CORNERS.get(a), CORNERS.get(b).minus(CORNERS.get(a))));
                }
            }
        }
        return links;
    }

    private static int acrossFaces(int corners) {
        int alongX = (corners & 0x55) << 1 | (corners & 0xAA) >> 1;
        int alongY = (corners & 0x33) << 2 | (corners & 0xCC) >> 2;
        return alongX | alongY | (corners & 0x0F) << 4 | corners >> 4;
    }

    /** The leaking links of the whole lattice, each with the cell that is to block it. */
    Map<Link, Site> everywhere() {
        Bounds near = shape.bounds();
        near = new Bounds(
                near.min().minus(Point.all(2 * lattice.cellSize())), near.max().plus(Point.all(lattice.cellSize())));
        return leaksIn(lattice.rows(lattice.periodic().isEmpty() ? near : Bounds.ALL, 0)
                .flatMap(this::unevenBlocks));
    }

    /** The leaking links next to cells that have just become solid. */
    Map<Link, Site> around(Collection<Site> cells) {
        Site zero = CORNERS.getFirst();
        return leaksIn(cells.stream()
                .flatMap(cell -> CORNERS.stream().map(corner -> lattice.neighbour(cell, zero.minus(corner))))
                .filter(lattice::contains)
                .distinct());
    }

    /** The blocks of a row that have a solid and an open cell, on at least one of their two faces across x. */
    private Stream<Site> unevenBlocks(Site row) {
        BitSet any = new BitSet();
        BitSet all = (BitSet) solid.row(row.y(), row.z()).clone();
        for (int corner = 0; corner < 8; corner += 2) {
            Site other = lattice.neighbour(row, CORNERS.get(corner));
            if (lattice.contains(other)) {
                any.or(solid.row(other.y(), other.z()));
                all.and(solid.row(other.y(), other.z()));
            }
        }
        any.andNot(all);
        // Open corners can be apart only if both faces are uneven, or one is uneven and the other is solid.
        return any.stream()
                .flatMap(x ->
                        any.get(x == 0 ? lattice.size().x() - 1 : x - 1) ? IntStream.of(x) : IntStream.of(x - 1, x))
                .mapToObj(x -> lattice.neighbour(row, new Site(x, 0, 0)))
                .filter(lattice::contains);
    }

    private Map<Link, Site> leaksIn(Stream<Site> blocks) {
        return blocks.<Map.Entry<Link, Site>>mapMulti((block, leaks) -> {
                    for (Link inBlock : SEPARATED.get(openCorners(block))) {
                        Link link = new Link(lattice.neighbour(block, inBlock.from()), inBlock.offset());
                        Spans cut = lattice.alongLink(shape, link.from(), link.offset(), 1);
                        if (!cut.isEmpty()) {
                            boolean nearerToStart = cut.start(0) + cut.end(0) <= 1;
                            leaks.accept(Map.entry(
                                    link, nearerToStart ? link.from() : lattice.neighbour(link.from(), link.offset())));
                        }
                    }
                })
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, _) -> first));
    }

    private int openCorners(Site block) {
        int open = 0;
        for (int corner = 0; corner < 8; corner++) {
            Site cell = lattice.neighbour(block, CORNERS.get(corner));
            if (lattice.contains(cell) && !solid.contains(cell)) {
                open |= 1 << corner;
            }
        }
        return open;
    }
}
