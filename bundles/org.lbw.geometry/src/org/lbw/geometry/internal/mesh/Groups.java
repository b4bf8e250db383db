package org.lbw.geometry.internal.mesh;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0 (union-find). */
final class Groups {
    private final int[] parent;

    Groups(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    void join(int a, int b) {
        parent[leader(b)] = leader(a);
    }

    /** The member that stands for the set of this one. */
    int leader(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
