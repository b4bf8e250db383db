package org.lbw.render.internal.volume;

/** The true shape of a case's bodies, which is finer than their cells. Lengths are in cells from the domain's corner. */
@FunctionalInterface
public interface Form {
    /** For bodies that are known by their cells alone. */
    Form UNKNOWN = (_, _, _) -> new double[0];

    /** Where a line along an axis enters and leaves the bodies, in pairs of rising distances from its start. */
    double[] crossings(double[] start, int axis, double length);
}
