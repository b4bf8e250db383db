package org.lbw.geometry.internal.shapes;

/** The section of a shape in the plane z = 0, drawn out along z without end. */
public record Extruded(Shape section) implements Shape {
    @Override
    public Bounds bounds() {
        return section.bounds().with(2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public Spans along(Line line) {
        return section.along(new Line(line.origin().with(2, 0), line.step().with(2, 0), line.from(), line.to()));
    }
}
