package org.lbw.engine.internal.exec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lbw.engine.Offset;
import org.lbw.engine.internal.scheme.SchemeData;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;

/** Work that is done row by row, the rows in any order and on any thread. */
interface Pass {
    /**
     * How a pass uses a field or a set of populations. If one of two passes writes it, the later may do a row only
     * when the earlier has done all rows within the earlier's trail plus the later's lead.
     */
    record Access(boolean writes, int lead, int trail) {
        static final Access WRITE = new Access(true, 0, 0);

        /** Reading at an offset. Only y and z count, since rows are done whole. */
        static Access read(Offset offset) {
            return new Access(false, radius(offset), radius(offset));
        }

        static int radius(Offset offset) {
            return Math.max(Math.abs(offset.y()), Math.abs(offset.z()));
        }

        /** The reads of fields and populations in these expressions. */
        static Map<Object, Access> reads(List<Expr> values) {
            Map<Object, Access> accesses = new HashMap<>();
            for (Symbol symbol : Graphs.symbols(values)) {
                if (symbol instanceof Symbols.Located read && !(read instanceof Symbols.RegionRead)) {
                    accesses.merge(SchemeData.storeOf(read), read(read.offset()), Access::and);
                }
            }
            return accesses;
        }

        Access and(Access other) {
            return new Access(writes || other.writes, Math.max(lead, other.lead), Math.max(trail, other.trail));
        }
    }

    /** A pass with the addresses and uniforms of one step. */
    interface Bound {
        /** Does the rows from {@code fromY} up to {@code toY} of a layer. */
        void run(int worker, int fromY, int toY, int z);

        /** Called when all rows are done. */
        default void finish() {}
    }

    Map<Object, Access> accesses();

    /** Whether later work needs {@link Bound#finish} to have run. */
    default boolean isBarrier() {
        return false;
    }

    /** Called once for each time that the pass runs, in the order of the program, possibly ahead of earlier passes. */
    Bound bind();

    /** Called after the regions have changed, and before the first {@link #bind}. */
    void regionsChanged();
}
