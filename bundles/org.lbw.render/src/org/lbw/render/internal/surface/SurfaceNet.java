package org.lbw.render.internal.surface;

import java.util.Arrays;

/**
 * Meshes the zero level of samples on a grid: a vertex in each cube of eight samples that the level crosses, at the
 * mean of the crossings of its edges, and a quadrilateral around each crossed edge. Cubes with a NaN are left out.
 */
final class SurfaceNet {
    private final float[] heights;
    private final int[] sizes;
    private final int[] strides;
    private final float origin;
    private final int[] vertexOfCube;
    private final float[] corners = new float[8];
    private float[] points = new float[3072];
    private int[] triangles = new int[6144];
    private int vertexCount;
    private int indexCount;

    /** The origin is the coordinate of the first sample along each axis. */
    SurfaceNet(float[] heights, int nx, int ny, int nz, float origin) {
        this.heights = heights;
        this.sizes = new int[] {nx, ny, nz};
        this.strides = new int[] {1, nx, nx * ny};
        this.origin = origin;
        this.vertexOfCube = new int[heights.length];
    }

    Mesh mesh() {
        Arrays.fill(vertexOfCube, -1);
        for (int z = 0; z < sizes[2] - 1; z++) {
            for (int y = 0; y < sizes[1] - 1; y++) {
                int row = y * strides[1] + z * strides[2];
                int before = above(row);
                for (int x = 0; x < sizes[0] - 1; x++) {
                    int after = above(row + x + 1);
                    if ((before + after) % 8 != 0 && isFinite(row + x)) {
                        int[] at = {x, y, z};
                        addVertex(row + x, at);
                        addQuadrilaterals(row + x, at);
                    }
                    before = after;
                }
            }
        }
        return new Mesh(Arrays.copyOf(points, 3 * vertexCount), normals(), Arrays.copyOf(triangles, indexCount));
    }

    static float[] normalised(float[] vectors) {
        for (int i = 0; i < vectors.length; i += 3) {
            double length = Math.sqrt(
                    vectors[i] * vectors[i] + vectors[i + 1] * vectors[i + 1] + vectors[i + 2] * vectors[i + 2]);
            for (int c = 0; c < 3 && length > 0; c++) {
                vectors[i + c] /= (float) length;
            }
        }
        return vectors;
    }

    /** How many of the four corners of a cube's lower face across x lie above the level. */
    private int above(int cube) {
        return (heights[cube] > 0 ? 1 : 0)
                + (heights[cube + strides[1]] > 0 ? 1 : 0)
                + (heights[cube + strides[2]] > 0 ? 1 : 0)
                + (heights[cube + strides[1] + strides[2]] > 0 ? 1 : 0);
    }

    /** Reads a cube's corners. */
    private boolean isFinite(int cube) {
        float sum = 0;
        for (int c = 0; c < 8; c++) {
            corners[c] = heights[cube + (c & 1) + (c >> 1 & 1) * strides[1] + (c >> 2) * strides[2]];
            sum += corners[c];
        }
        return Float.isFinite(sum);
    }

    private void addVertex(int cube, int[] at) {
        float[] sum = new float[3];
        float crossings = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int from = 0; from < 8; from++) {
                int to = from | 1 << axis;
                if (corners[from] > 0 != corners[to] > 0) {
                    // Crossings in a face of the volume outweigh the others, which gives the surface a clean rim.
                    float weight = isInFace(at, from, (axis + 1) % 3) || isInFace(at, from, (axis + 2) % 3) ? 1000 : 1;
                    for (int c = 0; c < 3; c++) {
                        sum[c] += weight * (c == axis ? corners[from] / (corners[from] - corners[to]) : from >> c & 1);
                    }
                    crossings += weight;
                }
            }
        }
        if (points.length < 3 * vertexCount + 3) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        for (int c = 0; c < 3; c++) {
            points[3 * vertexCount + c] = origin + at[c] + sum[c] / crossings;
        }
        vertexOfCube[cube] = vertexCount++;
    }

    private boolean isInFace(int[] cube, int corner, int axis) {
        int index = cube[axis] + (corner >> axis & 1);
        return index == 0 || index == sizes[axis] - 1;
    }

    /** Joins the cubes around the three edges from this cube's lowest corner; the others came earlier. */
    private void addQuadrilaterals(int cube, int[] at) {
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            if (at[u] > 0 && at[v] > 0 && corners[0] > 0 != corners[1 << axis] > 0) {
                boolean outward = corners[0] > 0;
                int second = vertexOfCube[cube - strides[outward ? u : v]];
                int third = vertexOfCube[cube - strides[u] - strides[v]];
                int fourth = vertexOfCube[cube - strides[outward ? v : u]];
                if ((second | third | fourth) >= 0) {
                    addTriangle(vertexOfCube[cube], second, third);
                    addTriangle(vertexOfCube[cube], third, fourth);
                }
            }
        }
    }

    private void addTriangle(int a, int b, int c) {
        if (triangles.length < indexCount + 3) {
            triangles = Arrays.copyOf(triangles, 2 * triangles.length);
        }
        triangles[indexCount++] = a;
        triangles[indexCount++] = b;
        triangles[indexCount++] = c;
    }

    private float[] normals() {
        float[] normals = new float[3 * vertexCount];
        for (int t = 0; t < indexCount; t += 3) {
            int a = 3 * triangles[t];
            int b = 3 * triangles[t + 1];
            int c = 3 * triangles[t + 2];
            for (int axis = 0; axis < 3; axis++) {
                int u = (axis + 1) % 3;
                int v = (axis + 2) % 3;
                float area = (points[b + u] - points[a + u]) * (points[c + v] - points[a + v])
                        - (points[b + v] - points[a + v]) * (points[c + u] - points[a + u]);
                normals[a + axis] += area;
                normals[b + axis] += area;
                normals[c + axis] += area;
            }
        }
        return normalised(normals);
    }
}
