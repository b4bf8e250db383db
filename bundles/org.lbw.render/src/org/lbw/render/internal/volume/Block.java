package org.lbw.render.internal.volume;

import java.util.List;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.surface.Mesh;

/**
 * A box of evenly spaced samples, of which those along x come first.
 *
 * @param first the place of the first, in cells from the domain's corner
 * @param step their distance in cells
 */
record Block(int[] sizes, double[] first, double step) {
    /** The samples of a volume, or of a plane, which counts as one layer. */
    static Block of(Field field, List<Axis> domain) {
        int[] sizes = {1, 1, 1};
        double[] first = new double[3];
        for (Axis axis : field.axes()) {
            Axis whole = domain.get(axis.direction());
            sizes[axis.direction()] = axis.count();
            first[axis.direction()] = (axis.centre(0) - whole.start()) / whole.spacing();
        }
        return new Block(
                sizes, first, field.axis(0).spacing() / domain.getFirst().spacing());
    }

    int count() {
        return sizes[0] * sizes[1] * sizes[2];
    }

    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? sizes[0] : sizes[0] * sizes[1];
    }

    /** The index along an axis of the sample at a place in the arrays. */
    int along(int axis, int index) {
        return index / stride(axis) % sizes[axis];
    }

    double place(int axis, double index) {
        return first[axis] + index * step;
    }

    /** The index along an axis, with its fraction, of a coordinate; that of the outermost sample beyond the box. */
    double position(int axis, double coordinate) {
        return Math.max(Math.min((coordinate - first[axis]) / step, sizes[axis] - 1), 0);
    }

    int nearest(int axis, double coordinate) {
        return (int) (position(axis, coordinate) + 0.5);
    }

    /** The number of lines of samples along an axis. */
    int lines(int axis) {
        return count() / sizes[axis];
    }

    /** The place in the arrays at which one of them starts. */
    int start(int axis, int line) {
        return line % stride(axis) + line / stride(axis) * stride(axis) * sizes[axis];
    }

    /** Finds the eight samples around a point and their trilinear weights. */
    void surround(double x, double y, double z, int[] indices, double[] weights) {
        double u = position(0, x);
        double v = position(1, y);
        double w = position(2, z);
        int i = (int) u;
        int j = (int) v;
        int k = (int) w;
        int lowest = i + sizes[0] * (j + sizes[1] * k);
        int nextX = u > i ? 1 : 0;
        int nextY = v > j ? sizes[0] : 0;
        int nextZ = w > k ? sizes[0] * sizes[1] : 0;
        for (int corner = 0; corner < 8; corner++) {
            int a = corner & 1;
            int b = corner >> 1 & 1;
            int c = corner >> 2;
            indices[corner] = lowest + a * nextX + b * nextY + c * nextZ;
            weights[corner] = Math.abs((1 - a - (u - i)) * (1 - b - (v - j)) * (1 - c - (w - k)));
        }
    }

    /** Where values at these samples pass zero, in cells. */
    Mesh zeroLevel(float[] heights) {
        Mesh mesh = Mesh.zeroLevel(heights, sizes[0], sizes[1], sizes[2]);
        float[] points = mesh.points();
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) place(i % 3, points[i]);
        }
        return mesh;
    }
}
