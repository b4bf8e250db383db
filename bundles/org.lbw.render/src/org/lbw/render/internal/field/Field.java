package org.lbw.render.internal.field;

import java.util.Arrays;
import java.util.List;

/**
 * A field on one, two or three axes, the first of which runs fastest in the arrays. The arrays are shared, not copied,
 * and nobody writes to them.
 *
 * @param components one; one for each direction of the whole domain, also in a slice; or real and imaginary part
 * @param regions 0 where a sample is open, and otherwise the number of its solid
 */
public record Field(String name, String unit, Kind kind, List<Axis> axes, double[][] components, short[] regions) {
    /** How the components are to be read. */
    public enum Kind {
        SCALAR,
        /** A scalar whose sign matters. */
        SIGNED,
        VECTOR,
        COMPLEX
    }

    /** The unit that marks a scalar as an angle. */
    public static final String RADIANS = "rad";

    public Field {
        axes = List.copyOf(axes);
        long count = axes.stream().mapToLong(Axis::count).reduce(1, Math::multiplyExact);
        if (regions.length != count || Arrays.stream(components).anyMatch(values -> values.length != count)) {
            throw new IllegalArgumentException("the arrays of " + name + " must hold " + count + " samples");
        }
    }

    public int dimensions() {
        return axes.size();
    }

    public Axis axis(int index) {
        return axes.get(index);
    }

    public boolean isSolid(int index) {
        return regions[index] != 0;
    }

    public boolean isAngle() {
        return unit.equals(RADIANS) && components.length == 1;
    }

    /** The values of a scalar, or else the magnitudes, which each call computes. */
    public double[] values() {
        if (kind == Kind.SCALAR || kind == Kind.SIGNED) {
            return components[0];
        }
        double[] result = new double[regions.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = value(i);
        }
        return result;
    }

    /** One of the {@link #values}. */
    public double value(int index) {
        if (kind == Kind.SCALAR || kind == Kind.SIGNED) {
            return components[0][index];
        }
        double sum = 0;
        for (double[] component : components) {
            sum += component[index] * component[index];
        }
        return Math.sqrt(sum);
    }

    /** The name of the {@link #values}: the field's own, between bars if they are magnitudes. */
    public String valueName() {
        return kind == Kind.VECTOR || kind == Kind.COMPLEX ? "|" + name + "|" : name;
    }

    public Field magnitude() {
        return scalar(valueName(), unit, Kind.SCALAR, values());
    }

    public Field component(int index, String componentName) {
        return scalar(componentName, unit, Kind.SIGNED, components[index]);
    }

    /** The argument of a complex field. */
    public Field phase() {
        double[] angles = new double[regions.length];
        Arrays.setAll(angles, i -> Math.atan2(components[1][i], components[0][i]));
        return scalar("arg " + name, RADIANS, Kind.SCALAR, angles);
    }

    /** The layer of a field of three axes that has the given index along one of them. */
    public Field slice(int across, int index) {
        int[] strides = {1, axis(0).count(), axis(0).count() * axis(1).count()};
        int first = across == 0 ? 1 : 0;
        int second = across == 2 ? 1 : 2;
        int width = axis(first).count();
        int count = width * axis(second).count();
        double[][] parts = new double[components.length][count];
        short[] solids = new short[count];
        for (int to = 0; to < count; to++) {
            int from = index * strides[across] + to % width * strides[first] + to / width * strides[second];
            solids[to] = regions[from];
            for (int c = 0; c < parts.length; c++) {
                parts[c][to] = components[c][from];
            }
        }
        return new Field(name, unit, kind, List.of(axis(first), axis(second)), parts, solids);
    }

    /** The place in the arrays of the sample at a point of a line or plane, or -1 outside. A line ignores v. */
    public int indexAt(double u, double v) {
        if (!axis(0).contains(u) || dimensions() > 1 && !axis(1).contains(v)) {
            return -1;
        }
        return axis(0).index(u) + (dimensions() > 1 ? axis(0).count() * axis(1).index(v) : 0);
    }

    /**
     * Interpolates one of this field's arrays bilinearly between the open samples around a point of a line or plane.
     *
     * @return NaN outside and in solids
     */
    public double interpolate(double[] values, double u, double v) {
        int nearest = indexAt(u, v);
        if (nearest < 0 || isSolid(nearest)) {
            return Double.NaN;
        }
        int width = axis(0).count();
        double x = position(axis(0), u);
        double y = dimensions() > 1 ? position(axis(1), v) : 0;
        int i = (int) x;
        int j = (int) y;
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int di = corner & 1;
            int dj = corner >> 1;
            double weight = (di == 0 ? 1 - (x - i) : x - i) * (dj == 0 ? 1 - (y - j) : y - j);
            int index = i + di + width * (j + dj);
            if (weight > 0 && !isSolid(index)) {
                sum += weight * values[index];
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** The component of a vector field along the first or second axis of its plane, interpolated. */
    public double along(int axis, double u, double v) {
        return interpolate(components[axis(axis).direction()], u, v);
    }

    private static double position(Axis axis, double coordinate) {
        return Math.clamp((coordinate - axis.start()) / axis.spacing() - 0.5, 0, axis.count() - 1);
    }

    private Field scalar(String scalarName, String scalarUnit, Kind scalarKind, double[] values) {
        return new Field(scalarName, scalarUnit, scalarKind, axes, new double[][] {values}, regions);
    }
}
