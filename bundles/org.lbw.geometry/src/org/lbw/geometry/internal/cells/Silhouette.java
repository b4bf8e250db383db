package org.lbw.geometry.internal.cells;

import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * The part of a shape within a lattice's bounds, as seen along an axis. It is measured with evenly spread lines and
 * not with cells, so it does not depend on the resolution.
 *
 * @param area the area of the shadow: a length in 2D, and 1 in 1D
 * @param volume an area in 2D, and a length in 1D
 */
public record Silhouette(double area, double volume, Point centroid) {
    /** Successive Fibonacci numbers, which spread points evenly over a square. */
    private static final int LINES = 17_711;

    private static final int STRIDE = 10_946;

    public static Silhouette of(Shape shape, Lattice lattice, int axis) {
        Bounds box = shape.bounds().overlap(lattice.bounds());
        if (box.isEmpty()) {
            return new Silhouette(0, 0, lattice.bounds().centre());
        }
        double section = 1;
        for (int other = 0; other < 3; other++) {
            if (other >= lattice.dimensions()) {
                box = box.with(other, 0, 0);
            } else if (other != axis) {
                section *= box.size().get(other);
            }
        }
        return measure(shape, box, axis, lattice.cellSize(), section);
    }

    private static Silhouette measure(Shape shape, Bounds box, int axis, double step, double section) {
        int hits = 0;
        double length = 0;
        Point moment = Point.ZERO;
        for (int i = 0; i < LINES; i++) {
            Point start = box.min().plus(across(box.size(), axis, i));
            Line line = new Line(
                    start, Point.unit(axis).times(step), -1e-9, box.size().get(axis) / step + 1e-9);
            Spans spans = shape.along(line).between(line.from(), line.to());
            hits += spans.isEmpty() ? 0 : 1;
            for (int s = 0; s < spans.count(); s++) {
                double chord = (spans.end(s) - spans.start(s)) * step;
                length += chord;
                moment =
                        moment.plus(line.at((spans.start(s) + spans.end(s)) / 2).times(chord));
            }
        }
        Point centroid = length > 1e-6 * step * hits ? moment.times(1 / length) : box.centre();
        return new Silhouette(section * hits / LINES, section * length / LINES, centroid);
    }

    private static Point across(Point size, int axis, int index) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return Point.ZERO
                .with(u, size.get(u) * (index + 0.5) / LINES)
                .with(v, size.get(v) * (index * STRIDE % LINES + 0.5) / LINES);
    }
}
