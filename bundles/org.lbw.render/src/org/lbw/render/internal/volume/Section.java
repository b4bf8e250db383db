package org.lbw.render.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Scene;

/** Meshes the part of a plane through the domain whose points pass a test, by marching squares. */
final class Section {
    private static final int BISECTIONS = 6;

    private final Scene.Cut cut;
    private final Predicate<double[]> isKept;
    private final double[] normal = new double[3];
    private final double[] us;
    private final double[] vs;
    private final int[] vertices;
    private final MeshBuilder mesh = new MeshBuilder();

    private Section(Scene.Cut cut, double[] us, double[] vs, Predicate<double[]> isKept) {
        this.cut = cut;
        this.us = us;
        this.vs = vs;
        this.isKept = isKept;
        normal[cut.axis()] = 1;
        vertices = new int[us.length * vs.length];
    }

    /** The squares have a side of {@code step} cells, and a corner at the centre of the first cell. */
    static Mesh of(Scene.Cut cut, List<Axis> domain, double step, Predicate<double[]> isKept) {
        return new Section(
                        cut,
                        lines(domain.get((cut.axis() + 1) % 3).count(), step),
                        lines(domain.get((cut.axis() + 2) % 3).count(), step),
                        isKept)
                .mesh();
    }

    private static double[] lines(int cells, double step) {
        return DoubleStream.concat(
                        DoubleStream.of(0, cells), DoubleStream.iterate(0.5 % step, at -> at < cells, at -> at + step))
                .sorted()
                .distinct()
                .toArray();
    }

    private Mesh mesh() {
        for (int node = 0; node < vertices.length; node++) {
            double[] point = point(node);
            vertices[node] = isKept.test(point) ? mesh.vertex(point, normal) : -1;
        }
        for (int j = 0; j < vs.length - 1; j++) {
            for (int i = 0; i < us.length - 1; i++) {
                int node = i + us.length * j;
                square(node, node + 1, node + 1 + us.length, node + us.length);
            }
        }
        return mesh.build();
    }

    private double[] point(int node) {
        double[] point = new double[3];
        point[cut.axis()] = cut.place();
        point[(cut.axis() + 1) % 3] = us[node % us.length];
        point[(cut.axis() + 2) % 3] = vs[node / us.length];
        return point;
    }

    private void square(int... nodes) {
        int[] outline = new int[6];
        int size = 0;
        for (int corner = 0; corner < 4; corner++) {
            int here = nodes[corner];
            int next = nodes[(corner + 1) % 4];
            if (vertices[here] >= 0) {
                outline[size++] = vertices[here];
            }
            if (vertices[here] >= 0 != vertices[next] >= 0) {
                outline[size++] = vertices[here] >= 0 ? crossing(here, next) : crossing(next, here);
            }
        }
        for (int i = 2; i < size; i++) {
            mesh.triangle(outline[0], outline[i - 1], outline[i]);
        }
    }

    private int crossing(int kept, int dropped) {
        double[] inside = point(kept);
        double[] outside = point(dropped);
        double[] middle = new double[3];
        for (int i = 0; i < BISECTIONS; i++) {
            Arrays.setAll(middle, c -> (inside[c] + outside[c]) / 2);
            System.arraycopy(middle, 0, isKept.test(middle) ? inside : outside, 0, 3);
        }
        return mesh.vertex(middle, normal);
    }
}
