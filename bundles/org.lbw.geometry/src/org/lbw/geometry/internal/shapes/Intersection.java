package org.lbw.geometry.internal.shapes;

/** The points in both of two shapes. */
record Intersection(Shape first, Shape second) implements Shape {
    @Override
    public Bounds bounds() {
        return first.bounds().overlap(second.bounds());
    }

    @Override
    public Spans along(Line line) {
        Spans spans = first.along(line);
        return spans.isEmpty() ? spans : spans.intersection(second.along(line));
    }
}
