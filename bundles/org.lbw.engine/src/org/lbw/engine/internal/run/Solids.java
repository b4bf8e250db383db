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
     * solid cell's. The link may cross a periodic face, or be reflected by another.
     */
    default double fraction(int region, Cell open, Offset towardsSolid) {
        return 0.5;
    }

    /** The three components of the surface's unit normal there, into the open; zeros if it is not known. */
    default double[] normal(int region, Cell open, Offset towardsSolid) {
        return new double[3];
    }

    /** The cells along a periodic axis from the image of a body that an open cell touches to the body itself. */
    default int image(int region, Cell open, int axis) {
        return 0;
    }
}
