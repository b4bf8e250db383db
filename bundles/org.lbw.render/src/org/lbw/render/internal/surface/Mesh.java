package org.lbw.render.internal.surface;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lbw.render.internal.field.Field;

/**
 * A surface of triangles, in samples from the volume's lowest corner.
 *
 * @param points x, y and z of each vertex
 * @param normals the same for their unit normals
 * @param triangles three vertices each
 */
public record Mesh(float[] points, float[] normals, int[] triangles) {
    /** Where a volume has a value. The surface ends at solids and at the volume's faces. */
    public static Mesh isosurface(Field volume, double level) {
        double[] values = volume.values();
        float[] heights = new float[values.length];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = volume.isSolid(i) ? Float.NaN : (float) (values[i] - level);
        }
        return new SurfaceNet(
                        heights,
                        volume.axis(0).count(),
                        volume.axis(1).count(),
                        volume.axis(2).count(),
                        0.5f)
                .mesh();
    }

    /** Where samples on a grid pass zero, in samples from the first. Its normals point to the negative ones. */
    public static Mesh zeroLevel(float[] heights, int nx, int ny, int nz) {
        return new SurfaceNet(heights, nx, ny, nz, 0).mesh();
    }

    /** The closed surface of the solids whose regions pass a test. */
    public static Mesh solids(Field volume, IntPredicate regions) {
        int nx = volume.axis(0).count();
        int ny = volume.axis(1).count();
        int nz = volume.axis(2).count();
        float[] heights = new float[(nx + 2) * (ny + 2) * (nz + 2)];
        Arrays.fill(heights, -1);
        for (int i = 0; i < volume.regions().length; i++) {
            if (volume.isSolid(i) && regions.test(volume.regions()[i])) {
                heights[i % nx + 1 + (nx + 2) * (i / nx % ny + 1 + (ny + 2) * (i / nx / ny + 1))] = 1;
            }
        }
        return new SurfaceNet(heights, nx + 2, ny + 2, nz + 2, -0.5f).mesh().withSmoothedNormals(4);
    }

    /** The mesh of a volume that holds every {@code stride}-th cell, in cells. */
    public Mesh spread(int stride) {
        float[] cells = new float[points.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = 0.5f + (points[i] - 0.5f) * stride;
        }
        return new Mesh(cells, normals, triangles);
    }

    public boolean isEmpty() {
        return triangles.length == 0;
    }

    public int vertices() {
        return points.length / 3;
    }

    /** Blurs the shading, which hides the steps of the cells while the outline stays true to them. */
    public Mesh withSmoothedNormals(int passes) {
        float[] current = normals;
        for (int pass = 0; pass < passes; pass++) {
            float[] next = new float[current.length];
            for (int t = 0; t < triangles.length; t += 3) {
                for (int c = 0; c < 3; c++) {
                    float sum = current[3 * triangles[t] + c]
                            + current[3 * triangles[t + 1] + c]
                            + current[3 * triangles[t + 2] + c];
                    next[3 * triangles[t] + c] += sum;
                    next[3 * triangles[t + 1] + c] += sum;
                    next[3 * triangles[t + 2] + c] += sum;
                }
            }
            current = SurfaceNet.normalised(next);
        }
        return new Mesh(points, current, triangles);
    }
}
