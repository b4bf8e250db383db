package org.lbw.render.internal.surface;

import java.util.Arrays;

/** Thins a surface by merging the vertices that share a cube of a grid. */
final class Simplification {
    private static final int ENOUGH_TRIANGLES = 100_000;

    private Simplification() {}

    static Surface of(Surface surface) {
        Mesh mesh = surface.mesh();
        int triangles = mesh.triangles().length / 3;
        if (triangles < 1.5 * ENOUGH_TRIANGLES) {
            return surface;
        }
        // Any coarser, and thin vortices and pores would fall apart.
        double coarsening = Math.min(Math.sqrt((double) triangles / ENOUGH_TRIANGLES), 3);
        int[] merged = new int[mesh.vertices()];
        int count = cluster(mesh, coarsening * meanEdge(mesh), merged);
        float[] points = new float[3 * count];
        float[] normals = new float[3 * count];
        int[] colours = new int[count];
        int[] members = new int[count];
        for (int vertex = 0; vertex < merged.length; vertex++) {
            int to = merged[vertex];
            colours[to] = surface.colour(vertex);
            members[to]++;
            for (int c = 0; c < 3; c++) {
                points[3 * to + c] += (mesh.points()[3 * vertex + c] - points[3 * to + c]) / members[to];
                normals[3 * to + c] += mesh.normals()[3 * vertex + c];
            }
        }
        return new Surface(
                new Mesh(points, SurfaceNet.normalised(normals), remaining(mesh.triangles(), merged)),
                surface.finish(),
                colours);
    }

    /** Numbers the clusters, by a hash table with open addressing, and returns how many there are. */
    private static int cluster(Mesh mesh, double size, int[] merged) {
        int bits = 33 - Integer.numberOfLeadingZeros(merged.length);
        long[] keys = new long[1 << bits];
        int[] numbers = new int[keys.length];
        int count = 0;
        for (int vertex = 0; vertex < merged.length; vertex++) {
            long key = 1;
            for (int c = 0; c < 3; c++) {
                key = key << 20 | (long) (mesh.points()[3 * vertex + c] / size + 8) & 0xFFFFF;
            }
            int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 64 - bits);
            while (keys[slot] != 0 && keys[slot] != key) {
                slot = slot + 1 & keys.length - 1;
            }
            if (keys[slot] == 0) {
                keys[slot] = key;
                numbers[slot] = count++;
            }
            merged[vertex] = numbers[slot];
        }
        return count;
    }

    private static int[] remaining(int[] triangles, int[] merged) {
        int[] kept = new int[triangles.length];
        int size = 0;
        for (int t = 0; t < triangles.length; t += 3) {
            for (int corner = 0; corner < 3; corner++) {
                kept[size + corner] = merged[triangles[t + corner]];
            }
            if (kept[size] != kept[size + 1] && kept[size] != kept[size + 2] && kept[size + 1] != kept[size + 2]) {
                size += 3;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private static double meanEdge(Mesh mesh) {
        int[] triangles = mesh.triangles();
        double sum = 0;
        int count = 0;
        for (int t = 0; t < triangles.length; t += 3 * 101, count++) {
            for (int c = 0; c < 3; c++) {
                sum += Math.pow(mesh.points()[3 * triangles[t] + c] - mesh.points()[3 * triangles[t + 1] + c], 2);
            }
        }
        return Math.sqrt(sum / count);
    }
}
