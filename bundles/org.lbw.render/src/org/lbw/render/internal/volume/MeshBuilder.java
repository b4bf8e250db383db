package org.lbw.render.internal.volume;

import java.util.Arrays;
import org.lbw.render.internal.surface.Mesh;

/** Collects vertices and triangles. */
final class MeshBuilder {
    private float[] points = new float[3072];
    private float[] normals = new float[3072];
    private int[] triangles = new int[3072];
    private int vertices;
    private int indices;

    /** Adds a vertex, and returns its number. */
    int vertex(double[] point, double[] normal) {
        if (3 * vertices == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
            normals = Arrays.copyOf(normals, points.length);
        }
        for (int c = 0; c < 3; c++) {
            points[3 * vertices + c] = (float) point[c];
            normals[3 * vertices + c] = (float) normal[c];
        }
        return vertices++;
    }

    void triangle(int a, int b, int c) {
        if (indices == triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * indices);
        }
        triangles[indices++] = a;
        triangles[indices++] = b;
        triangles[indices++] = c;
    }

    Mesh build() {
        return new Mesh(
                Arrays.copyOf(points, 3 * vertices),
                Arrays.copyOf(normals, 3 * vertices),
                Arrays.copyOf(triangles, indices));
    }
}
