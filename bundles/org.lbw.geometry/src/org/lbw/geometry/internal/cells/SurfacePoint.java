package org.lbw.geometry.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/** A point on the surface of a shape, where a line enters it. */
public record SurfacePoint(Shape shape, Line entering) {
    /** How far a line is moved to find the slope of a surface, in cells. */
    private static final double ASIDE = 1e-3;

    /** Lines side by side, by the number of dimensions. */
    private static final List<Integer> LINES = List.of(1, 64, 16);

    /** Where lines along the axes, spread evenly over the shape, meet it within the lattice. */
    public static List<SurfacePoint> spreadOver(Shape shape, Lattice lattice) {
        Bounds box = shape.bounds().overlap(lattice.bounds());
        int dimensions = lattice.dimensions();
        int side = LINES.get(dimensions - 1);
        List<SurfacePoint> points = new ArrayList<>();
        for (int axis = 0; axis < dimensions && !box.isEmpty(); axis++) {
            for (int line = 0; line < Math.powExact(side, dimensions - 1); line++) {
                Point start = Point.ZERO.with(axis, lattice.origin().get(axis));
                for (int turn = 1, digits = line; turn < dimensions; turn++, digits /= side) {
                    int other = (axis + turn) % dimensions;
                    start = start.with(
                            other, box.min().get(other) + box.size().get(other) * (digits % side + 0.5) / side);
                }
                addCrossings(
                        shape,
                        new Line(
                                start,
                                Point.unit(axis).times(lattice.cellSize()),
                                0,
                                lattice.size().get(axis)),
                        points);
            }
        }
        return points;
    }

    private static void addCrossings(Shape shape, Line line, List<SurfacePoint> points) {
        Spans spans = shape.along(line);
        for (int i = 0; i < spans.count(); i++) {
            for (int sign : new int[] {1, -1}) {
                double t = sign > 0 ? spans.start(i) : spans.end(i);
                if (t > line.from() + Spans.SLIVER && t < line.to() - Spans.SLIVER) {
                    points.add(new SurfacePoint(
                            shape, new Line(line.at(t), line.step().times(sign), -0.25, 0.25)));
                }
            }
        }
    }

    public Point place() {
        return entering.origin();
    }

    /** A point just outside the shape. */
    public Point outside() {
        return entering.at(entering.from());
    }

    /** The unit normal, out of the shape; zero if it cannot be found. */
    public Point normal(int dimensions) {
        return normal(dimensions, aside -> {
            Point origin = place().plus(aside.times(entering.step().length()));
            Spans spans = shape.along(new Line(origin, entering.step(), entering.from(), entering.to()))
                    .between(entering.from(), entering.to());
            return spans.isEmpty() || spans.start(0) == entering.from() ? Double.NaN : spans.start(0);
        });
    }

    /**
     * The direction in which the distance along a line to a surface grows fastest, which is the surface's normal.
     *
     * @param distance for the line moved by so many cells; NaN if it then misses the surface
     */
    static Point normal(int dimensions, ToDoubleFunction<Point> distance) {
        double own = distance.applyAsDouble(Point.ZERO);
        Point normal = Point.ZERO;
        for (int axis = 0; axis < dimensions; axis++) {
            double up = distance.applyAsDouble(Point.unit(axis).times(ASIDE)) - own;
            double down = own - distance.applyAsDouble(Point.unit(axis).times(-ASIDE));
            // Beside an edge, one of the two lines has left the face.
            double gentler = Double.isNaN(down) || Math.abs(up) < Math.abs(down) ? up : down;
            normal = normal.with(axis, Math.abs(up - down) < 0.1 * Math.abs(gentler) ? (up + down) / 2 : gentler);
        }
        return normal.length() > 0 ? normal.normalised() : Point.ZERO;
    }
}
