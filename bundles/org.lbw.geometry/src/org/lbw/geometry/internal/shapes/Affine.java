package org.lbw.geometry.internal.shapes;

/** The map p → p.x · x + p.y · y + p.z · z + shift: x, y and z are the images of the unit vectors. */
public record Affine(Point x, Point y, Point z, Point shift) {
    public static Affine translation(Point shift) {
        return new Affine(Point.unit(0), Point.unit(1), Point.unit(2), shift);
    }

    /** Stretches each axis about the origin; a negative factor mirrors. */
    public static Affine scaling(Point factors) {
        return new Affine(
                new Point(factors.x(), 0, 0), new Point(0, factors.y(), 0), new Point(0, 0, factors.z()), Point.ZERO);
    }

    /** A right-handed turn, in radians, about an axis through the origin. Quarter turns are exact. */
    public static Affine rotation(Point axis, double angle) {
        Point unit = axis.normalised();
        double cos = withoutRounding(StrictMath.cos(angle));
        double sin = withoutRounding(StrictMath.sin(angle));
        Point[] images = new Point[3];
        for (int i = 0; i < 3; i++) {
            Point across = Point.unit(i).minus(unit.times(unit.get(i)));
            images[i] = unit.times(unit.get(i))
                    .plus(across.times(cos))
                    .plus(unit.cross(across).times(sin));
        }
        return new Affine(images[0], images[1], images[2], Point.ZERO);
    }

    private static double withoutRounding(double value) {
        return Math.abs(value) < 1e-15 ? 0 : value;
    }

    /** This map, and then another. */
    public Affine then(Affine next) {
        return new Affine(next.direction(x), next.direction(y), next.direction(z), next.position(shift));
    }

    /** The same map with another point in the role of the origin. */
    public Affine about(Point centre) {
        return translation(centre.times(-1)).then(this).then(translation(centre));
    }

    public Point direction(Point vector) {
        return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
    }

    public Point position(Point point) {
        return direction(point).plus(shift);
    }

    public Affine inverse() {
        double determinant = x.dot(y.cross(z));
        Point a = y.cross(z).times(1 / determinant);
        Point b = z.cross(x).times(1 / determinant);
        Point c = x.cross(y).times(1 / determinant);
        return new Affine(
                new Point(a.x(), b.x(), c.x()),
                new Point(a.y(), b.y(), c.y()),
                new Point(a.z(), b.z(), c.z()),
                new Point(-a.dot(shift), -b.dot(shift), -c.dot(shift)));
    }

    /** The smallest bounds that hold the image of a box. */
    public Bounds image(Bounds box) {
        if (box.isEmpty()) {
            return Bounds.EMPTY;
        }
        Point min = shift;
        Point max = shift;
        Point[] columns = {x, y, z};
        for (int axis = 0; axis < 3; axis++) {
            Point low = stretched(columns[axis], box.min().get(axis));
            Point high = stretched(columns[axis], box.max().get(axis));
            min = min.plus(low.min(high));
            max = max.plus(low.max(high));
        }
        return new Bounds(min, max);
    }

    /** A product in which zero times infinity is zero. */
    static Point stretched(Point vector, double factor) {
        return new Point(
                vector.x() == 0 ? 0 : vector.x() * factor,
                vector.y() == 0 ? 0 : vector.y() * factor,
                vector.z() == 0 ? 0 : vector.z() * factor);
    }
}
