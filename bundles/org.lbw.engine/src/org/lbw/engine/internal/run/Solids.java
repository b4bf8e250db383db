package org.lbw.engine.internal.run;

import org.lbw.engine.Cell;
import org.lbw.engine.Offset;

/** The solid cells of a domain. A simulation calls it from one thread. */
@FunctionalInterface
public interface Solids {
    /** A domain in which every cell is open. */
    Solids NONE = (_, _, _) -> {};

    /** Writes the region of each solid cell of a row along x into an array of zeros. */
    void mark(int y, int z, short[] regions);

    /**
     * Where the surface cuts the link from an open cell to a solid one: from 0 at the open cell's centre to 1 at the
     * solid cell's. The link may cross a periodic face.
     */
    default double fraction(int region, Cell open, Offset towardsSolid) {
        return 0.5;
    }
}
