package org.lbw.geometry;

import java.util.Objects;

/** A block of unit cubes, each solid or open. A picture is one layer of them. */
public final class Voxels implements GeometryData {
    private final int[] size;
    private final long[] bits;

    /** An open block. It takes a bit for each voxel, so check a size that a header claims against the file first. */
    public Voxels(int nx, int ny, int nz) {
        if (nx < 1 || ny < 1 || nz < 1) {
            throw new IllegalArgumentException("No voxels in " + nx + " x " + ny + " x " + nz);
        }
        size = new int[] {nx, ny, nz};
        bits = new long[Math.toIntExact(Math.ceilDiv(Math.multiplyExact((long) nx * ny, nz), Long.SIZE))];
    }

    /** The number of voxels along axis 0, 1 or 2. */
    public int size(int axis) {
        return size[axis];
    }

    /** Makes a voxel solid. */
    public void fill(int x, int y, int z) {
        long index = index(x, y, z);
        bits[(int) (index >> 6)] |= 1L << index;
    }

    /** Whether a voxel is solid. */
    public boolean isSolid(int x, int y, int z) {
        long index = index(x, y, z);
        return (bits[(int) (index >> 6)] & 1L << index) != 0;
    }

    private long index(int x, int y, int z) {
        long row = (long) Objects.checkIndex(z, size[2]) * size[1] + Objects.checkIndex(y, size[1]);
        return row * size[0] + Objects.checkIndex(x, size[0]);
    }
}
