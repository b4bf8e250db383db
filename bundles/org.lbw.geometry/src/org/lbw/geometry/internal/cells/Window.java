package org.lbw.geometry.internal.cells;

import java.util.function.IntPredicate;

/** The rows of a lattice that are looked at: those whose y and whose z both pass. */
public record Window(IntPredicate ys, IntPredicate zs) {
    public static final Window ALL = new Window(_ -> true, _ -> true);

    public boolean contains(int y, int z) {
        return ys.test(y) && zs.test(z);
    }

    /** Whether a line of cells along an axis meets the window. */
    boolean meets(Site first, int axis) {
        return (axis == 1 || ys.test(first.y())) && (axis == 2 || zs.test(first.z()));
    }
}
