package org.lbw.geometry.internal.mesh;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Point;

/**
 * Triangles that share their vertices. Corner c belongs to triangle c / 3, and also names the side that leads from it
 * to the triangle's next corner.
 */
final class Surface {
    /** x, y and z of each vertex. */
    final double[] coordinates;

    /** The vertex at each corner. */
    final int[] corners;

    Surface(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
    }

    /** Joins the corners that have equal coordinates, and drops triangles that repeat a vertex. */
    static Surface joining(Triangles triangles) {
        long[] order = Morton.order(triangles.count(), triangles::coordinate);
        int[] corners = new int[3 * triangles.count()];
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < corners.length; corner++) {
            int given = 3 * (int) order[corner / 3] + corner % 3;
            corners[corner] = vertices.number(
                    triangles.coordinate(given, 0), triangles.coordinate(given, 1), triangles.coordinate(given, 2));
        }
        return new Surface(vertices.coordinates(), corners).renumbered(vertex -> vertex);
    }

    /** The surface with vertices replaced by others, less the triangles that collapse. */
    Surface renumbered(IntUnaryOperator replacement) {
        int[] kept = new int[corners.length];
        int count = 0;
        for (int corner = 0; corner < corners.length; corner += 3) {
            int a = replacement.applyAsInt(corners[corner]);
            int b = replacement.applyAsInt(corners[corner + 1]);
            int c = replacement.applyAsInt(corners[corner + 2]);
            if (a != b && b != c && c != a) {
                kept[count++] = a;
                kept[count++] = b;
                kept[count++] = c;
            }
        }
        return new Surface(coordinates, Arrays.copyOf(kept, count));
    }

    int triangles() {
        return corners.length / 3;
    }

    int vertices() {
        return coordinates.length / 3;
    }

    int tail(int side) {
        return corners[side];
    }

    int head(int side) {
        return corners[side % 3 == 2 ? side - 2 : side + 1];
    }

    Point vertex(int vertex) {
        return new Point(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    Point corner(int corner) {
        return vertex(corners[corner]);
    }

    /** The normal, as long as the triangle is large. */
    Point area(int triangle) {
        Point a = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .minus(a)
                .cross(corner(3 * triangle + 2).minus(a))
                .times(0.5);
    }

    Bounds bounds() {
        double[] min = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] max = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int vertex : corners) {
            for (int axis = 0; axis < 3; axis++) {
                min[axis] = Math.min(min[axis], coordinates[3 * vertex + axis]);
                max[axis] = Math.max(max[axis], coordinates[3 * vertex + axis]);
            }
        }
        return new Bounds(Point.padded(min, 0), Point.padded(max, 0));
    }
}
