package org.lbw.geometry.internal.cells;

import org.lbw.geometry.internal.shapes.Point;

/** The indices of a cell, or the offset from one cell to another. */
public record Site(int x, int y, int z) {
    static Site unit(int axis) {
        return new Site(0, 0, 0).with(axis, 1);
    }

    public int get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Site with(int axis, int value) {
        return new Site(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    Site plus(Site other) {
        return new Site(x + other.x, y + other.y, z + other.z);
    }

    Site minus(Site other) {
        return new Site(x - other.x, y - other.y, z - other.z);
    }

    Point times(double length) {
        return new Point(x * length, y * length, z * length);
    }
}
