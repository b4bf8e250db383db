package org.lbw.engine.internal.ranks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lbw.engine.Grid;
import org.lbw.engine.Scheme;
import org.lbw.engine.internal.run.Solids;
import org.lbw.engine.internal.scheme.SchemeData;

/**
 * Which rank owns which rows. A rank also holds a border of its neighbours' rows, deep enough for a whole sweep, and
 * computes again what it needs of them. So ranks exchange rows once a sweep, and not once a step.
 *
 * @param parts by rank. If the lattice is too small for all, the last ones are empty
 * @param halo the farthest that a stage reads or a population moves
 */
public record Partition(Ranks ranks, Grid grid, List<Part> parts, int halo) {
    private static final int MAX_LAG = 12;
    /** The farthest that the rule of a link may read. */
    private static final int RULE_REACH = 4;
    /** A part is this many times as thick as its sweeps' lag, which bounds the work that is done twice. */
    private static final int ROWS_PER_LAG = 8;

    /** All rows for this process. */
    public static Partition alone(Scheme scheme) {
        return new Partition(
                Ranks.ALONE, scheme.grid(), List.of(Part.whole(scheme.grid())), ((SchemeData) scheme).halo());
    }

    /**
     * Collective: parts with about equally many open cells.
     *
     * @param survey gives the solids of a part, which is that of an even split
     */
    public static Partition balanced(Scheme scheme, Ranks ranks, Function<Part, Solids> survey) {
        int halo = ((SchemeData) scheme).halo();
        return ranks.size() == 1
                ? alone(scheme)
                : new Partition(ranks, scheme.grid(), new Balancer(scheme.grid(), ranks, 4 * halo).parts(survey), halo);
    }

    /** The axis along which a lattice is cut first, for ranks and for threads. */
    public static int slowAxis(Grid grid) {
        return grid.ny() > 2 * grid.nz() ? 1 : 2;
    }

    public Part own() {
        return parts.get(ranks.rank());
    }

    /** Whether other ranks own some of the indices along axis 1 or 2. */
    public boolean isSplit(int axis) {
        return parts.getFirst().size(axis) < grid.size(axis);
    }

    /** The most rows by which a pass may trail the first of its sweep, as far as the ranks are concerned. */
    public int maxLag() {
        return IntStream.of(1, 2)
                .filter(this::isSplit)
                .flatMap(axis -> parts.stream().filter(part -> part.rows() > 0).mapToInt(part -> part.size(axis)))
                .map(thickness -> Math.min(MAX_LAG, thickness / ROWS_PER_LAG))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The rows that this rank may have to compute. */
    public Rows computed() {
        return new Rows(own(), Math.min(MAX_LAG, maxLag()) + halo, grid);
    }

    /** The depth of the border that a rank holds. */
    public int depth() {
        return Math.min(MAX_LAG, maxLag()) + 2 * halo + Math.max(halo, RULE_REACH);
    }

    public Rows held() {
        return new Rows(own(), depth(), grid);
    }

    /** The rank that owns a row. A ghost row belongs with the nearest row of the grid. */
    public int owner(int y, int z) {
        int rank = 0;
        while (!parts.get(rank).contains(Math.clamp(y, 0, grid.ny() - 1), Math.clamp(z, 0, grid.nz() - 1))) {
            rank++;
        }
        return rank;
    }
}
