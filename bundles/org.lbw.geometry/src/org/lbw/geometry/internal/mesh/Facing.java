package org.lbw.geometry.internal.mesh;

import java.util.BitSet;

/** Makes the triangles of each connected patch face one way: the way that most of its area faces in the file. */
final class Facing {
    /** With more of a patch's area against the rest than this, the file says nothing about its inside. */
    private static final double DISSENT = 0.25;

    /** +1 for each triangle that stays as it is, −1 for each that is turned over. */
    final byte[] signs;

    /** The triangles of patches that have no clear majority. */
    final BitSet doubtful = new BitSet();

    private final Surface surface;
    private final Edges edges;

    Facing(Surface surface, Edges edges) {
        this.surface = surface;
        this.edges = edges;
        this.signs = new byte[surface.triangles()];
        int[] patch = new int[signs.length];
        for (int seed = 0; seed < signs.length; seed++) {
            if (signs[seed] == 0) {
                followMajority(patch, grow(seed, patch));
            }
        }
    }

    /** Lists the seed's patch, facing as the seed does, and returns its size. */
    private int grow(int seed, int[] patch) {
        signs[seed] = 1;
        patch[0] = seed;
        int size = 1;
        for (int i = 0; i < size; i++) {
            for (int side = 3 * patch[i]; side < 3 * patch[i] + 3; side++) {
                int other = edges.next(side);
                if (edges.isPaired(side) && signs[other / 3] == 0) {
                    boolean agree = surface.tail(side) == surface.head(other);
                    signs[other / 3] = (byte) (agree ? signs[patch[i]] : -signs[patch[i]]);
                    patch[size++] = other / 3;
                }
            }
        }
        return size;
    }

    private void followMajority(int[] patch, int size) {
        double total = 0;
        double turned = 0;
        for (int i = 0; i < size; i++) {
            double area = surface.area(patch[i]).length();
            total += area;
            turned += signs[patch[i]] < 0 ? area : 0;
        }
        for (int i = 0; i < size; i++) {
            signs[patch[i]] = (byte) (2 * turned > total ? -signs[patch[i]] : signs[patch[i]]);
            doubtful.set(patch[i], Math.min(turned, total - turned) > DISSENT * total);
        }
    }
}
