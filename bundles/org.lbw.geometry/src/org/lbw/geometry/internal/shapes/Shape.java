package org.lbw.geometry.internal.shapes;

/** A set of points in space. Shapes are immutable and thread-safe. A plane shape is infinite along z. */
public interface Shape {
    /** A box that holds the shape. It need not be tight. */
    Bounds bounds();

    /** Where the line is inside. The answer holds between the line's ends and may reach beyond them. */
    Spans along(Line line);

    default Shape transformed(Affine map) {
        return new Transformed(this, map);
    }

    default Shape minus(Shape other) {
        return bounds().overlap(other.bounds()).isEmpty() ? this : new Difference(this, other);
    }

    default Shape within(Shape other) {
        return new Intersection(this, other);
    }
}
