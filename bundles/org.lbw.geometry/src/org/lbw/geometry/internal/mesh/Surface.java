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
        int[] corners = new int[3 * triangles.count()];
        int[] firstCorner = new int[Integer.highestOneBit(corners.length + 1) * 4];
        Arrays.fill(firstCorner, -1);
        int vertices = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            int slot = hash(triangles, corner) & firstCorner.length - 1;
            while (firstCorner[slot] >= 0 && !coincide(triangles, firstCorner[slot], corner)) {
                slot = slot + 1 & firstCorner.length - 1;
            }
            if (firstCorner[slot] < 0) {
                firstCorner[slot] = corner;
                corners[corner] = vertices++;
            } else {
                corners[corner] = corners[firstCorner[slot]];
            }
        }
        double[] coordinates = new double[3 * vertices];
        for (int i = 0; i < 3 * corners.length; i++) {
            coordinates[3 * corners[i / 3] + i % 3] = triangles.coordinate(i / 3, i % 3);
        }
        return new Surface(coordinates, corners).renumbered(vertex -> vertex);
    }

    private static int hash(Triangles triangles, int corner) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero turns -0 into 0.
            hash = (hash ^ Double.doubleToLongBits(triangles.coordinate(corner, axis) + 0.0)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) (hash * 0x9E3779B97F4A7C15L >>> 32);
    }

    private static boolean coincide(Triangles triangles, int a, int b) {
        return triangles.coordinate(a, 0) == triangles.coordinate(b, 0)
                && triangles.coordinate(a, 1) == triangles.coordinate(b, 1)
                && triangles.coordinate(a, 2) == triangles.coordinate(b, 2);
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
        Point min = Bounds.EMPTY.min();
        Point max = Bounds.EMPTY.max();
        for (int corner = 0; corner < corners.length; corner++) {
            min = min.min(corner(corner));
            max = max.max(corner(corner));
        }
        return new Bounds(min, max);
    }
}
