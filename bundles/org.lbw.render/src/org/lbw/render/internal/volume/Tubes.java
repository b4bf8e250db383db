package org.lbw.render.internal.volume;

import java.util.Arrays;
import java.util.List;
import org.lbw.render.internal.surface.Mesh;

/** Meshes lines as tubes, whose shading shows which is in front. */
final class Tubes {
    private static final int SIDES = 5;
    /** A point is left out unless the line has turned by this cosine, or gone so many radii, since the last. */
    private static final double STRAIGHT = 0.997;

    private static final double LONGEST = 14;

    private Tubes() {}

    static Mesh of(List<List<double[]>> lines, double radius) {
        MeshBuilder mesh = new MeshBuilder();
        lines.forEach(line -> add(mesh, line, radius));
        return mesh.build();
    }

    private static void add(MeshBuilder mesh, List<double[]> line, double radius) {
        double[] across = {0.36, 0.48, 0.8};
        double[] heading = new double[3];
        double[] last = line.getFirst();
        int before = -1;
        for (int i = 0; i < line.size(); i++) {
            double[] point = line.get(i);
            double[] along = unit(plus(line.get(Math.min(i + 1, line.size() - 1)), -1, line.get(Math.max(i - 1, 0))));
            double[] way = plus(point, -1, last);
            if (i == line.size() - 1 || dot(along, heading) < STRAIGHT || Math.sqrt(dot(way, way)) > LONGEST * radius) {
                across = unit(plus(across, -dot(across, along), along));
                int ring = ring(mesh, point, along, across, radius);
                for (int side = 0; side < SIDES && before >= 0; side++) {
                    int next = (side + 1) % SIDES;
                    mesh.triangle(before + side, before + next, ring + next);
                    mesh.triangle(before + side, ring + next, ring + side);
                }
                before = ring;
                heading = along;
                last = point;
            }
        }
    }

    /** Adds the vertices round a point, and returns the number of the first. */
    private static int ring(MeshBuilder mesh, double[] point, double[] along, double[] across, double radius) {
        double[] third = new double[3];
        Arrays.setAll(third, c -> along[(c + 1) % 3] * across[(c + 2) % 3] - along[(c + 2) % 3] * across[(c + 1) % 3]);
        int vertex = 0;
        for (int side = 0; side < SIDES; side++) {
            double angle = 2 * Math.PI * side / SIDES;
            double[] normal = plus(plus(new double[3], Math.cos(angle), across), Math.sin(angle), third);
            vertex = mesh.vertex(plus(point, radius, normal), normal);
        }
        return vertex + 1 - SIDES;
    }

    static double[] plus(double[] a, double times, double[] b) {
        return new double[] {a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]};
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return length > 0 ? plus(new double[3], 1 / length, vector) : new double[] {0.8, -0.6, 0};
    }
}
