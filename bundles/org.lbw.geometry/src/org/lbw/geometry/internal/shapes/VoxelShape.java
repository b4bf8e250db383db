package org.lbw.geometry.internal.shapes;

import org.lbw.geometry.Voxels;

/** The solid cubes of a block of voxels whose low corner is the origin. A single layer is infinite along z. */
public final class VoxelShape implements Shape {
    private final Voxels voxels;
    private final Bounds bounds;

    /** The dimensions along which the block has more than one layer, at least two. */
    private final int axes;

    public VoxelShape(Voxels voxels) {
        this.voxels = voxels;
        this.axes = voxels.size(2) == 1 ? 2 : 3;
        Bounds block = new Bounds(Point.ZERO, new Point(voxels.size(0), voxels.size(1), voxels.size(2)));
        this.bounds = axes == 3 ? block : block.with(2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Spans along(Line line) {
        Spans inBlock = bounds.along(line).between(line.from() - 0.25, line.to() + 0.25);
        return inBlock.isEmpty() ? inBlock : walk(line, inBlock.start(0), inBlock.end(0));
    }

    /** Steps from voxel to voxel (Amanatides and Woo, 1987). Touching a voxel's edge is not entering it. */
    private Spans walk(Line line, double from, double to) {
        int[] voxel = new int[3];
        double[] exit = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            voxel[axis] = (int) Math.clamp(line.at(from).get(axis), 0, voxels.size(axis) - 1);
            exit[axis] = exit(line, axis, voxel[axis]);
        }
        Spans.Builder spans = new Spans.Builder();
        for (double t = from; t < to; ) {
            int axis = earliest(exit);
            double end = Math.min(exit[axis], to);
            if (end - t > 1e-7) {
                if (voxels.isSolid(voxel[0], voxel[1], voxel[2])) {
                    spans.add(t, end);
                }
                t = end;
            }
            voxel[axis] += line.step().get(axis) > 0 ? 1 : -1;
            if (end == to || voxel[axis] < 0 || voxel[axis] >= voxels.size(axis)) {
                break;
            }
            exit[axis] = exit(line, axis, voxel[axis]);
        }
        return spans.build();
    }

    private static double exit(Line line, int axis, int voxel) {
        double step = line.step().get(axis);
        return step == 0
                ? Double.POSITIVE_INFINITY
                : (voxel + (step > 0 ? 1 : 0) - line.origin().get(axis)) / step;
    }

    private static int earliest(double[] exit) {
        int axis = exit[1] < exit[0] ? 1 : 0;
        return exit.length > 2 && exit[2] < exit[axis] ? 2 : axis;
    }
}
