package org.lbw.geometry.internal.mesh;

import java.util.Arrays;

/** Numbers distinct points. A map of boxed points would take several times the memory of the mesh. */
final class Vertices {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    /** A hash table, at most half full, of each point's number plus one. */
    private int[] slots = new int[64];

    private double[] coordinates = new double[3 * 32];
    private int count;

    /** The number of a point, which is the next free one if the point is new. */
    int number(double x, double y, double z) {
        if (2 * count == slots.length) {
            grow();
        }
        int slot = slot(x, y, z);
        if (slots[slot] == 0) {
            coordinates[3 * count] = x;
            coordinates[3 * count + 1] = y;
            coordinates[3 * count + 2] = z;
            slots[slot] = ++count;
        }
        return slots[slot] - 1;
    }

    double[] coordinates() {
        return Arrays.copyOf(coordinates, 3 * count);
    }

    private int slot(double x, double y, double z) {
        int slot = (int) mix(mix(mix(0, x), y), z) & slots.length - 1;
        while (slots[slot] != 0 && !isAt(3 * (slots[slot] - 1), x, y, z)) {
            slot = slot + 1 & slots.length - 1;
        }
        return slot;
    }

    private boolean isAt(int at, double x, double y, double z) {
        return coordinates[at] == x && coordinates[at + 1] == y && coordinates[at + 2] == z;
    }

    private static long mix(long hash, double value) {
        // Adding zero turns -0 into 0.
        long bits = hash ^ Double.doubleToRawLongBits(value + 0.0);
        long product = (bits ^ bits >>> 32) * MIX;
        return product ^ product >>> 32;
    }

    private void grow() {
        slots = new int[2 * slots.length];
        coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        for (int i = 0; i < count; i++) {
            slots[slot(coordinates[3 * i], coordinates[3 * i + 1], coordinates[3 * i + 2])] = i + 1;
        }
    }
}
