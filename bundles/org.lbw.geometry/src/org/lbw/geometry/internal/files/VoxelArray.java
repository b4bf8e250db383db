package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Voxels;

/**
 * The layout of an array in a file. A value above the threshold is solid.
 *
 * @param axes the axis of each index, from the slowest to the fastest
 * @param size the number of values along x, y and z
 */
record VoxelArray(Path file, SampleType type, List<Integer> axes, List<Integer> size) {
    private static final int BATCH = 1 << 16;

    /** The axes that the user states for an array of this rank; by default zyx, yx or x. */
    static List<Integer> axes(Path file, ReadOptions options, int rank) {
        String natural = "zyx".substring(3 - rank);
        String stated = options.axisOrder().strip().toLowerCase(Locale.ROOT);
        List<Integer> axes = (stated.isEmpty() ? natural : stated)
                .chars()
                .mapToObj(letter -> letter - 'x')
                .toList();
        // An order of all three axes also serves an array that has fewer.
        boolean valid = axes.size() >= rank
                && axes.stream().distinct().count() == axes.size()
                && axes.stream().allMatch(axis -> axis >= 0 && axis < axes.size() && axis < 3);
        if (!valid) {
            throw Inputs.fault(
                    file,
                    "'%s' is no axis order for an array with %d indices. Name each axis once, the slowest first,"
                            + " as in '%s'.",
                    stated,
                    rank,
                    natural);
        }
        return axes.stream().filter(axis -> axis < rank).toList();
    }

    double bytes() {
        return (double) size.get(0) * size.get(1) * size.get(2) * type.bytes();
    }

    /** Reads the values from the channel's position on. The caller has checked that they are there. */
    Voxels read(FileChannel channel, ReadOptions options) throws IOException {
        Voxels voxels = Inputs.allocate(file, size.get(0), size.get(1), size.get(2));
        double threshold = options.threshold().orElse(0);
        int[] fastestFirst = axes.reversed().stream().mapToInt(axis -> axis).toArray();
        int[] at = new int[3];
        for (long left = (long) bytes(); left > 0; left -= BATCH) {
            ByteBuffer values =
                    Inputs.next(channel, (int) Math.min(BATCH, left)).order(type.order());
            while (values.hasRemaining()) {
                double value = type.next(values);
                if (Double.isNaN(value)) {
                    throw Inputs.fault(
                            file,
                            "the voxel at (%d, %d, %d) is not a number. Check the sample type, or give it a value.",
                            at[0],
                            at[1],
                            at[2]);
                }
                if (value > threshold != options.invert()) {
                    voxels.fill(at[0], at[1], at[2]);
                }
                advance(at, fastestFirst, voxels);
            }
        }
        return voxels;
    }

    private static void advance(int[] at, int[] fastestFirst, Voxels voxels) {
        for (int axis : fastestFirst) {
            if (++at[axis] < voxels.size(axis)) {
                return;
            }
            at[axis] = 0;
        }
    }
}
