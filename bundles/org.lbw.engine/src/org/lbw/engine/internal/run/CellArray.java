package org.lbw.engine.internal.run;

import java.nio.ByteBuffer;
import java.util.List;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;

/**
 * An array in a file, with an entry for each cell and x running fastest. An entry is {@code width} little-endian
 * numbers in the lattice's precision: the components, and then zeros. Solid cells hold 0.
 *
 * @param prefix the bytes that come before the array
 * @param components if there are none, an entry is one byte, which is 1 in solid cells
 */
public record CellArray(ByteBuffer prefix, List<Expr> components, int width) {
    public static CellArray solids(ByteBuffer prefix) {
        return new CellArray(prefix, List.of(), 1);
    }

    public int entryBytes(Precision precision) {
        return components.isEmpty() ? 1 : width * precision.bytes();
    }
}
