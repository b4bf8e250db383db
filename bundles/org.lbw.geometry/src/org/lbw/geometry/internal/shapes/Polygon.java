package org.lbw.geometry.internal.shapes;

import java.util.Arrays;
import java.util.List;

/** The inside of a closed outline in the x-y plane, by the even-odd rule, infinite along z. */
public final class Polygon implements Shape {
    private final Point[] corners;
    private final Bounds bounds;

    public Polygon(List<Point> corners) {
        this.corners = corners.toArray(Point[]::new);
        this.bounds = Bounds.around(corners).with(2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Spans along(Line line) {
        if (bounds.along(line).isEmpty()) {
            return Spans.NONE;
        }
        if (line.step().x() == 0 && line.step().y() == 0) {
            return crossings(line.origin(), 1, 0).between(0, 0).isEmpty() ? Spans.NONE : Spans.ALL;
        }
        return crossings(line.origin(), line.step().x(), line.step().y());
    }

    /** Each corner is put on one side of the line once, so the crossings always come in pairs. */
    private Spans crossings(Point origin, double dx, double dy) {
        double[] hits = new double[corners.length];
        int count = 0;
        Point a = corners[corners.length - 1].minus(origin);
        for (Point corner : corners) {
            Point b = corner.minus(origin);
            double sideA = dx * a.y() - dy * a.x();
            double sideB = dx * b.y() - dy * b.x();
            if (sideA > 0 != sideB > 0) {
                Point hit = a.plus(b.minus(a).times(sideA / (sideA - sideB)));
                hits[count++] = (hit.x() * dx + hit.y() * dy) / (dx * dx + dy * dy);
            }
            a = b;
        }
        Arrays.sort(hits, 0, count);
        Spans.Builder spans = new Spans.Builder();
        for (int i = 0; i < count; i += 2) {
            spans.add(hits[i], hits[i + 1]);
        }
        return spans.build();
    }
}
