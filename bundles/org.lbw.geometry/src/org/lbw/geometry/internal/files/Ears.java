package org.lbw.geometry.internal.files;

import java.util.ArrayList;
import java.util.List;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.shapes.Point;

/** Cuts a polygon into triangles that stay inside it, by clipping ears. A fan would reach out of a concave one. */
final class Ears {
    private Ears() {}

    static void cut(List<Point> polygon, Triangles triangles) {
        List<Point> left = new ArrayList<>(polygon);
        Point origin = polygon.getFirst();
        Point normal = Point.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            normal = normal.plus(
                    polygon.get(i - 1).minus(origin).cross(polygon.get(i).minus(origin)));
        }
        int at = 1;
        // A polygon that crosses itself may have no ear. What is left of it then becomes a fan.
        for (int tried = 0; left.size() > 3 && tried < left.size(); ) {
            at %= left.size();
            if (isEar(left, at, normal)) {
                add(corner(left, at - 1), left.get(at), corner(left, at + 1), triangles);
                left.remove(at);
                tried = 0;
            } else {
                at++;
                tried++;
            }
        }
        for (int i = 2; i < left.size(); i++) {
            add(left.getFirst(), left.get(i - 1), left.get(i), triangles);
        }
    }

    private static boolean isEar(List<Point> polygon, int at, Point normal) {
        Point a = corner(polygon, at - 1);
        Point b = polygon.get(at);
        Point c = corner(polygon, at + 1);
        return turn(a, b, c, normal) > 0
                && polygon.stream()
                        .filter(p -> !p.equals(a) && !p.equals(b) && !p.equals(c))
                        .noneMatch(p ->
                                turn(a, b, p, normal) >= 0 && turn(b, c, p, normal) >= 0 && turn(c, a, p, normal) >= 0);
    }

    private static double turn(Point a, Point b, Point c, Point normal) {
        return b.minus(a).cross(c.minus(a)).dot(normal);
    }

    private static Point corner(List<Point> polygon, int index) {
        return polygon.get(Math.floorMod(index, polygon.size()));
    }

    private static void add(Point a, Point b, Point c, Triangles triangles) {
        triangles.add(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }
}
