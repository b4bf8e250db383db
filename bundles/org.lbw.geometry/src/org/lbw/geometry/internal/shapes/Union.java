package org.lbw.geometry.internal.shapes;

/** The points in either of two shapes. Many shapes form a tree of these, in which a line visits only those near it. */
record Union(Shape first, Shape second, Bounds bounds) implements Shape {
    Union(Shape first, Shape second) {
        this(first, second, first.bounds().hull(second.bounds()));
    }

    @Override
    public Spans along(Line line) {
        return bounds.along(line).isEmpty() ? Spans.NONE : first.along(line).union(second.along(line));
    }

    @Override
    public Shape transformed(Affine map) {
        return new Union(first.transformed(map), second.transformed(map));
    }
}
