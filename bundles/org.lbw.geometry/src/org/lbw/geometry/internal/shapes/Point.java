package org.lbw.geometry.internal.shapes;

/** A position or a direction. Axes are numbered 0, 1, 2 for x, y, z. */
public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    /** The point with these leading components, and {@code rest} for those not given. */
    public static Point padded(double[] components, double rest) {
        int n = components.length;
        return new Point(n > 0 ? components[0] : rest, n > 1 ? components[1] : rest, n > 2 ? components[2] : rest);
    }

    public static Point all(double value) {
        return new Point(value, value, value);
    }

    public static Point unit(int axis) {
        return ZERO.with(axis, 1);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Point with(int axis, double value) {
        return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Point normalised() {
        double length = length();
        return new Point(x / length, y / length, z / length);
    }

    public Point min(Point other) {
        return new Point(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
    }

    public Point max(Point other) {
        return new Point(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
    }

    /** The axis of the component that is largest in magnitude. */
    public int dominantAxis() {
        int axis = Math.abs(y) > Math.abs(x) ? 1 : 0;
        return Math.abs(z) > Math.abs(get(axis)) ? 2 : axis;
    }
}
