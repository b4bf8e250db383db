package org.lbw.geometry.internal.shapes;

import java.util.Collection;

/** A box along the axes, which may be infinite or empty. As a shape it is the box itself. */
public record Bounds(Point min, Point max) implements Shape {
    public static final Bounds ALL =
            new Bounds(Point.all(Double.NEGATIVE_INFINITY), Point.all(Double.POSITIVE_INFINITY));
    public static final Bounds EMPTY = new Bounds(ALL.max, ALL.min);

    public static Bounds around(Collection<Point> points) {
        return points.stream().map(point -> new Bounds(point, point)).reduce(EMPTY, Bounds::hull);
    }

    public static Bounds centred(Point centre, Point size) {
        return new Bounds(centre.minus(size.times(0.5)), centre.plus(size.times(0.5)));
    }

    public boolean isEmpty() {
        return min.x() > max.x() || min.y() > max.y() || min.z() > max.z();
    }

    public Point size() {
        return max.minus(min);
    }

    public Point centre() {
        return min.plus(max).times(0.5);
    }

    public Bounds hull(Bounds other) {
        return new Bounds(min.min(other.min), max.max(other.max));
    }

    public Bounds overlap(Bounds other) {
        Bounds common = new Bounds(min.max(other.min), max.min(other.max));
        return common.isEmpty() ? EMPTY : common;
    }

    public Bounds with(int axis, double low, double high) {
        return new Bounds(min.with(axis, low), max.with(axis, high));
    }

    @Override
    public Bounds bounds() {
        return this;
    }

    @Override
    public Spans along(Line line) {
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double low = min.get(axis) - line.origin().get(axis);
            double high = max.get(axis) - line.origin().get(axis);
            double step = line.step().get(axis);
            if (step != 0) {
                enter = Math.max(enter, (step > 0 ? low : high) / step);
                leave = Math.min(leave, (step > 0 ? high : low) / step);
            } else if (low > 0 || high <= 0) {
                return Spans.NONE;
            }
        }
        return leave < line.from() || enter > line.to() ? Spans.NONE : Spans.of(enter, leave);
    }
}
