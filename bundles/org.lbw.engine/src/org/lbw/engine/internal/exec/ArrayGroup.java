package org.lbw.engine.internal.exec;

import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.lbw.engine.internal.run.CellArray;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;

/**
 * Arrays that are sampled by one kernel. Those that share most of their work, as a chain of formulas does, go together: one
 * by one, the work of compiling and computing them would grow with the square of their number.
 */
record ArrayGroup(List<CellArray> arrays) {
    private static final int MOST_ARRAYS = 48;

    /** The samples of a group wait on the heap until its last array is written. */
    private static final long MOST_ENTRIES = 1 << 21;

    /** Arrays go together if that saves so many nodes of their graphs. */
    private static final int WORTH_SHARING = 2000;

    /** The groups depend on the whole lattice alone, so that any ranks round alike. */
    static List<ArrayGroup> of(List<CellArray> arrays, long cells) {
        return arrays.stream()
                .gather(Gatherers.windowFixed(Math.clamp(MOST_ENTRIES / cells, 1, MOST_ARRAYS)))
                .map(ArrayGroup::new)
                .flatMap(group -> group.shares()
                        ? Stream.of(group)
                        : group.arrays.stream().map(List::of).map(ArrayGroup::new))
                .toList();
    }

    private boolean shares() {
        return arrays.stream()
                                .mapToInt(array ->
                                        Graphs.inOrder(array.components()).size())
                                .sum()
                        - Graphs.inOrder(components()).size()
                > WORTH_SHARING;
    }

    List<Expr> components() {
        return arrays.stream().flatMap(array -> array.components().stream()).toList();
    }
}
