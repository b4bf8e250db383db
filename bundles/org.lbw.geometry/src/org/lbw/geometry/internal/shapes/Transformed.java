package org.lbw.geometry.internal.shapes;

/** The image of a shape under an affine map. */
record Transformed(Shape shape, Affine inverse, Bounds bounds) implements Shape {
    Transformed(Shape shape, Affine map) {
        this(shape, map.inverse(), map.image(shape.bounds()));
    }

    @Override
    public Spans along(Line line) {
        return shape.along(
                new Line(inverse.position(line.origin()), inverse.direction(line.step()), line.from(), line.to()));
    }
}
