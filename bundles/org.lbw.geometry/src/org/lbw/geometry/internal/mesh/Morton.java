package org.lbw.geometry.internal.mesh;

import java.util.Arrays;

/** Orders triangles along a space-filling curve, so that those near in space are near in memory. */
final class Morton {
    /** Gives a coordinate of a corner, of which each triangle has three. */
    @FunctionalInterface
    interface Corners {
        double coordinate(int corner, int axis);
    }

    private static final int STEPS = 1 << 10;
    private static final long EVERY_THIRD_BIT = 0x9249249L;

    private Morton() {}

    /** For each triangle, its place on the curve in the high half and its number in the low half, sorted. */
    static long[] order(int triangles, Corners corners) {
        double[] low = new double[3];
        double longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double high = Double.NEGATIVE_INFINITY;
            low[axis] = Double.POSITIVE_INFINITY;
            for (int triangle = 0; triangle < triangles; triangle++) {
                double middle = middle(corners, triangle, axis);
                low[axis] = Math.min(low[axis], middle);
                high = Math.max(high, middle);
            }
            longest = Math.max(longest, high - low[axis]);
        }
        long[] order = new long[triangles];
        for (int triangle = 0; triangle < triangles; triangle++) {
            long code = 0;
            for (int axis = 0; axis < 3; axis++) {
                long step = (long) ((middle(corners, triangle, axis) - low[axis]) / longest * (STEPS - 1));
                code |= Long.expand(step, EVERY_THIRD_BIT << axis);
            }
            order[triangle] = code << 32 | triangle;
        }
        Arrays.sort(order);
        return order;
    }

    private static double middle(Corners corners, int triangle, int axis) {
        int first = 3 * triangle;
        return (corners.coordinate(first, axis)
                        + corners.coordinate(first + 1, axis)
                        + corners.coordinate(first + 2, axis))
                / 3;
    }
}
