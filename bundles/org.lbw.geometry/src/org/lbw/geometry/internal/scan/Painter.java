package org.lbw.geometry.internal.scan;

import java.util.function.DoublePredicate;
import org.lbw.geometry.Voxels;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;

/** Takes the values of a scan as they come, counts those inside the crop, and fills the solid ones among them. */
final class Painter implements Numbers.Sink {
    private final Scan scan;
    private final DoublePredicate isSolid;
    private final Voxels voxels;
    private final Tally tally;
    private final int[] axes;

    /** By axis: where the file is, counted from the start of the crop, and where the file starts and ends. */
    private final int[] at = new int[3];

    private final int[] first = new int[3];
    private final int[] end = new int[3];
    private long solid;

    Painter(Scan scan, Crop crop, DoublePredicate isSolid, Voxels voxels, Tally tally) {
        this.scan = scan;
        this.isSolid = isSolid;
        this.voxels = voxels;
        this.tally = tally;
        axes = scan.layout().axes().stream().mapToInt(axis -> axis).toArray();
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = -crop.start(axis);
            end[axis] = first[axis] + scan.layout().size().get(axis);
            at[axis] = first[axis];
        }
    }

    long solidVoxels() {
        return solid;
    }

    @Override
    public void accept(double[] values, int count) {
        int fast = axes[0];
        for (int done = 0; done < count; ) {
            int length = Math.min(count - done, end[fast] - at[fast]);
            int from = Math.max(at[fast], 0);
            int to = Math.min(at[fast] + length, voxels.size(fast));
            if (from < to && isInside(axes[1]) && isInside(axes[2])) {
                paint(values, done + from - at[fast], from, to - from);
            }
            done += length;
            at[fast] += length;
            for (int i = 0; i < 2 && at[axes[i]] == end[axes[i]]; i++) {
                at[axes[i]] = first[axes[i]];
                at[axes[i + 1]]++;
            }
        }
    }

    private boolean isInside(int axis) {
        return at[axis] >= 0 && at[axis] < voxels.size(axis);
    }

    private void paint(double[] values, int offset, int from, int count) {
        tally.add(values, offset, offset + count);
        int[] voxel = at.clone();
        voxel[axes[0]] = from;
        for (int axis : scan.layout().reversed()) {
            voxel[axis] = voxels.size(axis) - 1 - voxel[axis];
        }
        int step = scan.layout().reversed().contains(axes[0]) ? -1 : 1;
        for (int i = offset; i < offset + count; i++) {
            if (Double.isNaN(values[i])) {
                throw Inputs.fault(
                        scan.file(),
                        "the voxel at (%d, %d, %d) is not a number. Check the sample type, or give it a value.",
                        voxel[0],
                        voxel[1],
                        voxel[2]);
            }
            if (isSolid.test(values[i])) {
                voxels.fill(voxel[0], voxel[1], voxel[2]);
                solid++;
            }
            voxel[axes[0]] += step;
        }
    }
}
