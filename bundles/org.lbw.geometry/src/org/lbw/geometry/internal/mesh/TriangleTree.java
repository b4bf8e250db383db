package org.lbw.geometry.internal.mesh;

import java.util.Arrays;
import org.lbw.geometry.internal.shapes.Bounds;

/** Nested boxes round the triangles of a surface, in Morton order. A node's first child follows it directly. */
final class TriangleTree {
    private static final int LEAF = 6;

    private final Surface surface;

    /** See {@link Morton#order}. */
    private final long[] order;

    /** Widens the boxes by more than the rounding of a ray's projection. */
    private final double margin;

    private double[] boxes = new double[6 * 16];

    /** For each node, where its triangles are divided and its second child. */
    private int[] branches = new int[2 * 16];

    private int nodes;

    TriangleTree(Surface surface, Bounds bounds) {
        this.surface = surface;
        this.margin = 1e-9 * bounds.size().length() + 1e-14 * bounds.centre().length();
        this.order = Morton.order(
                surface.triangles(), (corner, axis) -> surface.coordinates[3 * surface.corners[corner] + axis]);
        build(0, order.length);
    }

    void cross(Ray ray, Ray.Crossings crossings) {
        cross(0, 0, order.length, ray, crossings);
    }

    private void cross(int node, int from, int to, Ray ray, Ray.Crossings crossings) {
        if (!ray.meets(boxes, 6 * node)) {
            return;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                ray.cross(surface, (int) order[i], crossings);
            }
        } else {
            cross(node + 1, from, branches[2 * node], ray, crossings);
            cross(branches[2 * node + 1], branches[2 * node], to, ray, crossings);
        }
    }

    private int build(int from, int to) {
        int node = nodes++;
        if (6 * nodes > boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
            branches = Arrays.copyOf(branches, 2 * branches.length);
        }
        Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF) {
            for (int i = 3 * from; i < 3 * to; i++) {
                include(node, surface.coordinates, 3 * surface.corners[3 * (int) order[i / 3] + i % 3], margin);
            }
            return node;
        }
        int middle = divide(from, to);
        int first = build(from, middle);
        int second = build(middle, to);
        branches[2 * node] = middle;
        branches[2 * node + 1] = second;
        for (int at : new int[] {6 * first, 6 * first + 3, 6 * second, 6 * second + 3}) {
            include(node, boxes, at, 0);
        }
        return node;
    }

    /** The place at which the highest bit that differs within the range changes. */
    private int divide(int from, int to) {
        long bit = Long.highestOneBit(order[from] ^ order[to - 1]);
        int found = Arrays.binarySearch(order, from, to, order[to - 1] & -bit);
        return found >= 0 ? found : -found - 1;
    }

    private void include(int node, double[] points, int at, double padding) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[6 * node + axis] = Math.min(boxes[6 * node + axis], points[at + axis] - padding);
            boxes[6 * node + 3 + axis] = Math.max(boxes[6 * node + 3 + axis], points[at + axis] + padding);
        }
    }
}
