package org.lbw.geometry.internal.shapes;

/** A round cylinder about an axis in any direction. Its length may be infinite. */
public record Cylinder(Point centre, Point axis, double radius, double length) implements Shape {
    public Cylinder {
        axis = axis.normalised();
    }

    public static Cylinder between(Point start, Point end, double radius) {
        Point axis = end.minus(start);
        return new Cylinder(start.plus(axis.times(0.5)), axis, radius, axis.length());
    }

    @Override
    public Bounds bounds() {
        Point rim = new Point(
                Math.hypot(axis.y(), axis.z()), Math.hypot(axis.z(), axis.x()), Math.hypot(axis.x(), axis.y()));
        return Bounds.centred(
                centre, Affine.stretched(axis.max(axis.times(-1)), length).plus(rim.times(2 * radius)));
    }

    @Override
    public Spans along(Line line) {
        Point start = line.origin().minus(centre);
        Spans side = Sphere.nearOrigin(start.cross(axis), line.step().cross(axis), radius);
        if (side.isEmpty()) {
            return side;
        }
        Line axial = new Line(Point.all(start.dot(axis)), Point.all(line.step().dot(axis)), line.from(), line.to());
        return side.intersection(Bounds.centred(Point.ZERO, Point.all(length)).along(axial));
    }
}
