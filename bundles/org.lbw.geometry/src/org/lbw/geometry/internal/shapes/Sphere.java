package org.lbw.geometry.internal.shapes;

/** A ball; in a plane through its centre, a disc. */
public record Sphere(Point centre, double radius) implements Shape {
    /** Leaves cell centres that lie exactly on a round surface outside on every side, so the body stays symmetric. */
    private static final double SHRINK = 1 - 2e-9;

    @Override
    public Bounds bounds() {
        return Bounds.centred(centre, Point.all(2 * radius));
    }

    @Override
    public Spans along(Line line) {
        return nearOrigin(line.origin().minus(centre), line.step(), radius);
    }

    /** Where |start + t step| is less than the radius. */
    static Spans nearOrigin(Point start, Point step, double radius) {
        double limit = radius * radius * SHRINK;
        double speed = step.dot(step);
        if (speed == 0) {
            return start.dot(start) < limit ? Spans.ALL : Spans.NONE;
        }
        double closest = -start.dot(step) / speed;
        Point miss = start.plus(step.times(closest));
        double square = (limit - miss.dot(miss)) / speed;
        return square > 0 ? Spans.of(closest - Math.sqrt(square), closest + Math.sqrt(square)) : Spans.NONE;
    }
}
