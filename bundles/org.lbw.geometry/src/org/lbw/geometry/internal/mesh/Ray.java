package org.lbw.geometry.internal.mesh;

import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;

/**
 * A line from minus infinity to a line's end, set up to cross triangles. Vertices are projected along it (Woop, Benthin
 * and Wald, 2013), signs in the projection are exact, and ties are broken by moving the line by (ε, ε²). So of the
 * triangles that meet at an edge or a vertex, the line crosses just those that a line beside it would.
 */
final class Ray {
    /** Receives a crossing at parameter t; {@code entry} is +1 if it is against the triangle's normal, else −1. */
    @FunctionalInterface
    interface Crossings {
        void add(int triangle, double t, int entry);
    }

    private final double[] origin;
    private final double[] inverse;
    private final double end;
    private final int u;
    private final int v;
    private final int w;
    private final double shearU;
    private final double shearV;

    Ray(Line line) {
        Point step = line.step();
        origin = new double[] {
            line.origin().x(), line.origin().y(), line.origin().z()
        };
        inverse = new double[] {1 / step.x(), 1 / step.y(), 1 / step.z()};
        end = line.to();
        w = step.dominantAxis();
        u = (w + 1) % 3;
        v = (w + 2) % 3;
        shearU = step.get(u) / step.get(w);
        shearV = step.get(v) / step.get(w);
    }

    /** Whether the ray meets the box whose low and high corner start at {@code at}. */
    boolean meets(double[] boxes, int at) {
        double enter = Double.NEGATIVE_INFINITY;
        double leave = end;
        for (int axis = 0; axis < 3; axis++) {
            double low = boxes[at + axis] - origin[axis];
            double high = boxes[at + 3 + axis] - origin[axis];
            if (Double.isFinite(inverse[axis])) {
                enter = Math.max(enter, (inverse[axis] > 0 ? low : high) * inverse[axis]);
                leave = Math.min(leave, (inverse[axis] > 0 ? high : low) * inverse[axis]);
            } else if (low > 0 || high < 0) {
                return false;
            }
        }
        return enter <= leave;
    }

    void cross(Surface surface, int triangle, Crossings crossings) {
        double[] xyz = surface.coordinates;
        int a = 3 * surface.corners[3 * triangle];
        int b = 3 * surface.corners[3 * triangle + 1];
        int c = 3 * surface.corners[3 * triangle + 2];
        double aw = xyz[a + w] - origin[w];
        double bw = xyz[b + w] - origin[w];
        double cw = xyz[c + w] - origin[w];
        double au = xyz[a + u] - origin[u] - shearU * aw;
        double av = xyz[a + v] - origin[v] - shearV * aw;
        double bu = xyz[b + u] - origin[u] - shearU * bw;
        double bv = xyz[b + v] - origin[v] - shearV * bw;
        double cu = xyz[c + u] - origin[u] - shearU * cw;
        double cv = xyz[c + v] - origin[v] - shearV * cw;
        if (isBeside(au, bu, cu) || isBeside(av, bv, cv)) {
            return;
        }
        int side = side(au, av, bu, bv);
        if (side == 0 || side != side(bu, bv, cu, cv) || side != side(cu, cv, au, av)) {
            return;
        }
        double weightA = determinant(bu, bv, cu, cv);
        double weightB = determinant(cu, cv, au, av);
        double weightC = determinant(au, av, bu, bv);
        double t = (aw + (weightB * (bw - aw) + weightC * (cw - aw)) / (weightA + weightB + weightC)) * inverse[w];
        if (t <= end) {
            crossings.add(triangle, t, inverse[w] > 0 ? -side : side);
        }
    }

    private static boolean isBeside(double a, double b, double c) {
        return a > 0 == b > 0 && b > 0 == c > 0;
    }

    private static int side(double au, double av, double bu, double bv) {
        double determinant = determinant(au, av, bu, bv);
        return (int) Math.signum(determinant != 0 ? determinant : av != bv ? av - bv : bu - au);
    }

    /** Kahan's method, whose error is relative to the result, so that its sign is exact. */
    private static double determinant(double au, double av, double bu, double bv) {
        double product = av * bu;
        return Math.fma(au, bv, -product) + Math.fma(-av, bu, product);
    }
}
