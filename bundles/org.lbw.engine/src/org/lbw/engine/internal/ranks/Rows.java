package org.lbw.engine.internal.ranks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lbw.engine.Grid;

/** The rows within a distance of a part, numbered in the order of z and then y. */
public final class Rows {
    private final int[] ys;
    private final int[] zs;
    /** For each index of the grid, its place in the lists above, or −1. */
    private final int[] placeOfY;

    private final int[] placeOfZ;

    public Rows(Part part, int depth, Grid grid) {
        List<Part> pieces = part.grown(depth, grid);
        ys = indices(pieces, 1);
        zs = indices(pieces, 2);
        placeOfY = places(ys, grid.ny());
        placeOfZ = places(zs, grid.nz());
    }

    private static int[] indices(List<Part> pieces, int axis) {
        BitSet indices = new BitSet();
        pieces.forEach(piece -> indices.set(piece.from(axis), piece.to(axis)));
        return indices.stream().toArray();
    }

    private static int[] places(int[] indices, int size) {
        int[] places = new int[size];
        Arrays.fill(places, -1);
        for (int place = 0; place < indices.length; place++) {
            places[indices[place]] = place;
        }
        return places;
    }

    public int count() {
        return Math.multiplyExact(ys.length, zs.length);
    }

    /** Whether any of the rows has this index, which must be in the grid, along axis 1 or 2. */
    public boolean has(int axis, int index) {
        return (axis == 1 ? placeOfY : placeOfZ)[index] >= 0;
    }

    public boolean contains(int y, int z) {
        return has(1, y) && has(2, z);
    }

    /** The number of one of these rows. */
    public int number(int y, int z) {
        return placeOfY[y] + placeOfZ[z] * ys.length;
    }

    public int y(int number) {
        return ys[number % ys.length];
    }

    public int z(int number) {
        return zs[number / ys.length];
    }

    public void forEach(Part.RowAction action) {
        for (int z : zs) {
            for (int y : ys) {
                action.at(y, z);
            }
        }
    }
}
