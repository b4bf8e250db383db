package org.lbw.geometry.internal.shapes;

/** The points of one shape that are not in another. */
record Difference(Shape kept, Shape removed) implements Shape {
    @Override
    public Bounds bounds() {
        return kept.bounds();
    }

    @Override
    public Spans along(Line line) {
        Spans spans = kept.along(line);
        return spans.isEmpty() ? spans : spans.intersection(removed.along(line).complement());
    }

    @Override
    public Shape transformed(Affine map) {
        return new Difference(kept.transformed(map), removed.transformed(map));
    }
}
