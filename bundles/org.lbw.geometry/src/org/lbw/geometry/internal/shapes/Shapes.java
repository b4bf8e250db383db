package org.lbw.geometry.internal.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shapes that are built from others. */
public final class Shapes {
    private static final int AEROFOIL_PANELS = 200;

    private Shapes() {}

    public static Shape union(List<? extends Shape> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? Bounds.EMPTY : parts.getFirst();
        }
        List<Point> corners = parts.stream().map(part -> part.bounds().min()).toList();
        int axis = Bounds.around(corners).size().dominantAxis();
        List<Shape> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingDouble(part -> part.bounds().min().get(axis)));
        int half = sorted.size() / 2;
        return new Union(union(sorted.subList(0, half)), union(sorted.subList(half, sorted.size())));
    }

    /** What a round brush covers on its way through the points. */
    public static Shape stroke(List<Point> points, double radius) {
        List<Shape> parts = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            parts.add(new Sphere(points.get(i), radius));
            if (i > 0 && points.get(i).minus(points.get(i - 1)).length() > 0) {
                parts.add(Cylinder.between(points.get(i - 1), points.get(i), radius));
            }
        }
        return union(parts);
    }

    /**
     * The outline of a NACA four-digit section with a closed trailing edge, its chord from (0, 0) to (1, 0). The
     * arguments are fractions of the chord: 0.02, 0.4 and 0.12 for a NACA 2412.
     */
    public static List<Point> naca(double camber, double camberAt, double thickness) {
        List<Point> outline = new ArrayList<>();
        for (int i = -AEROFOIL_PANELS; i < AEROFOIL_PANELS; i++) {
            double x = (1 - StrictMath.cos(Math.PI * i / AEROFOIL_PANELS)) / 2;
            double half =
                    5 * thickness * (0.2969 * Math.sqrt(x) - x * (0.1260 + x * (0.3516 - x * (0.2843 - x * 0.1036))));
            double reach = x < camberAt ? camberAt : 1 - camberAt;
            double u = (x - camberAt) / reach;
            Point normal = new Point(2 * camber * u / reach, 1, 0).normalised();
            outline.add(new Point(x, camber * (1 - u * u), 0).plus(normal.times(Integer.signum(i) * half)));
        }
        return outline;
    }

    /**
     * A shape in a domain that repeats along an axis from {@code low} to {@code high}: what leaves through one face
     * comes in through the other. A part that reaches through both faces is only cut off by them.
     */
    public static Shape wrapped(Shape shape, int axis, double low, double high) {
        double min = shape.bounds().min().get(axis);
        double max = shape.bounds().max().get(axis);
        double period = high - low;
        double slack = 1e-6 * period;
        boolean fills = min <= low + slack && max >= high - slack;
        boolean crosses = min < high + slack && max > low - slack && max - min < 2 * period;
        return switch (shape) {
            case Union union ->
                new Union(wrapped(union.first(), axis, low, high), wrapped(union.second(), axis, low, high));
            case Difference(Shape kept, Shape removed)
            when fills -> new Difference(wrapped(kept, axis, low, high), wrapped(removed, axis, low, high));
            default -> fills || !crosses ? shape : withImages(shape, axis, low, high);
        };
    }

    private static Shape withImages(Shape shape, int axis, double low, double high) {
        List<Shape> images = new ArrayList<>(List.of(shape));
        Point period = Point.unit(axis).times(high - low);
        if (shape.bounds().min().get(axis) <= low) {
            images.add(shape.transformed(Affine.translation(period)));
        }
        if (shape.bounds().max().get(axis) >= high) {
            images.add(shape.transformed(Affine.translation(period.times(-1))));
        }
        return union(images);
    }
}
