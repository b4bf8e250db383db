package org.lbw.geometry.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each side of a triangle, the ring of all sides that lie on the same edge. */
final class Edges {
    private final int[] next;

    Edges(Surface surface) {
        int sides = surface.corners.length;
        int[] start = new int[surface.vertices() + 1];
        for (int side = 0; side < sides; side++) {
            start[Math.min(surface.tail(side), surface.head(side))]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        // Sides are grouped by their lower vertex, and sorted within a group by the higher one.
        long[] sorted = new long[sides];
        for (int side = 0; side < sides; side++) {
            int tail = surface.tail(side);
            int head = surface.head(side);
            sorted[--start[Math.min(tail, head)]] = (long) Math.max(tail, head) << 32 | side;
        }
        next = new int[sides];
        for (int vertex = 0; vertex < surface.vertices(); vertex++) {
            Arrays.sort(sorted, start[vertex], start[vertex + 1]);
            closeRings(sorted, start[vertex], start[vertex + 1]);
        }
    }

    private void closeRings(long[] sorted, int from, int to) {
        int first = from;
        for (int i = from; i < to; i++) {
            boolean last = i + 1 == to || sorted[i + 1] >> 32 != sorted[i] >> 32;
            next[(int) sorted[i]] = (int) sorted[last ? first : i + 1];
            if (last) {
                first = i + 1;
            }
        }
    }

    /** The next side in the ring, which rises until it returns to its lowest side. */
    int next(int side) {
        return next[side];
    }

    /** Whether exactly two triangles meet at this side. */
    boolean isPaired(int side) {
        return next[side] != side && next[next[side]] == side;
    }

    /** The sides that no other triangle shares. */
    int[] open() {
        return IntStream.range(0, next.length)
                .filter(side -> next[side] == side)
                .toArray();
    }
}
