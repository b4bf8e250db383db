package org.lbw.render.internal.volume;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.surface.Mesh;

/**
 * A lump as heights that are positive inside it and pass zero at its surface. Where the lump touches a face of the
 * domain they go on beyond it, so the surface ends open there.
 *
 * @param isTrue whether they come from the body's true shape, and not from its cells
 */
record Relief(Block block, float[] heights, boolean isTrue) {
    private static final int MOST_ALONG = 240;
    /** The samples of the lattice by which a true surface may stand out from a lump. */
    private static final int MARGIN = 2;

    /** From the true shape, on about so many samples, if that accounts for the lump; walls drawn by hand have none. */
    static Relief of(Lump lump, BitSet solid, Form form, double samples, List<Axis> domain) {
        Relief cells = ofCells(lump);
        if (form == Form.UNKNOWN) {
            return cells;
        }
        Block fine = refined(cells.block, samples);
        Relief shape = new Relief(fine, Tracing.heights(fine, form, domain), true);
        return shape.confineTo(cells, lump, solid) ? shape : cells;
    }

    /** Blurred, which hides the steps, but so that every cell stays on its side of the surface. */
    private static Relief ofCells(Lump lump) {
        Block whole = lump.block();
        int[] sizes = new int[3];
        double[] first = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            sizes[axis] = lump.high()[axis] - lump.low()[axis] + 1 + 2 * MARGIN;
            first[axis] = whole.place(axis, lump.low()[axis] - MARGIN);
        }
        Block block = new Block(sizes, first, whole.step());
        float[] sharp = new float[block.count()];
        visit(block, whole, (sample, cell) -> sharp[sample] = lump.cells().get(cell) ? 1 : -1);
        float[] heights = blurred(block, sharp);
        for (int i = 0; i < sharp.length; i++) {
            heights[i] = sharp[i] * Math.max(sharp[i] * heights[i], 0.12f);
        }
        return new Relief(block, heights, false);
    }

    private interface Visitor {
        void visit(int sample, int nearest);
    }

    /** Visits each sample of a block with the nearest sample of another. */
    private static void visit(Block block, Block other, Visitor visitor) {
        int[][] offsets = new int[3][];
        Arrays.setAll(
                offsets,
                axis -> IntStream.range(0, block.sizes()[axis])
                        .map(i -> other.stride(axis) * other.nearest(axis, block.place(axis, i)))
                        .toArray());
        int sample = 0;
        for (int z : offsets[2]) {
            for (int y : offsets[1]) {
                for (int x : offsets[0]) {
                    visitor.visit(sample++, x + y + z);
                }
            }
        }
    }

    private static float[] blurred(Block block, float[] sharp) {
        float[] values = sharp.clone();
        for (int axis = 0; axis < 3; axis++) {
            int stride = block.stride(axis);
            int size = block.sizes()[axis];
            for (int line = 0; line < block.lines(axis); line++) {
                int at = block.start(axis, line);
                float before = values[at];
                for (int i = 0; i < size; i++, at += stride) {
                    float own = values[at];
                    values[at] = (before + 2 * own + (i < size - 1 ? values[at + stride] : own)) / 4;
                    before = own;
                }
            }
        }
        return values;
    }

    private static Block refined(Block block, double samples) {
        int longest = Arrays.stream(block.sizes()).max().orElseThrow();
        double times = Math.max(Math.min(Math.cbrt(samples / block.count()), (double) MOST_ALONG / longest), 1);
        return new Block(
                Arrays.stream(block.sizes())
                        .map(size -> (int) ((size - 1) * times) + 1)
                        .toArray(),
                block.first(),
                block.step() / times);
    }

    /** Clears what belongs to other lumps, and tells whether the rest agrees with this one's cells. */
    private boolean confineTo(Relief cells, Lump lump, BitSet solid) {
        Block coarse = cells.block;
        byte[] owners = new byte[coarse.count()];
        visit(
                coarse,
                lump.block(),
                (sample, cell) -> owners[sample] = (byte) (lump.cells().get(cell) ? 1 : solid.get(cell) ? -1 : 0));
        float[] own = new float[owners.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = Math.max(owners[i], 0);
        }
        float[] near = blurred(coarse, blurred(coarse, own));
        float[] met = new float[owners.length];
        visit(block, coarse, (sample, cell) -> {
            if (near[cell] == 0 || owners[cell] < 0) {
                heights[sample] = -1;
            } else if (heights[sample] > 0) {
                met[cell] = 1;
            }
        });
        float[] explained = blurred(coarse, met);
        int[] misfits = new int[1];
        visit(coarse, block, (cell, sample) -> {
            boolean isMissing = owners[cell] > 0 && explained[cell] == 0;
            boolean isErased = owners[cell] == 0 && heights[sample] == 1 && isInside(coarse, cell, lump.block());
            misfits[0] += isMissing || isErased ? 1 : 0;
        });
        return misfits[0] <= 0.02 * Math.pow(lump.cells().cardinality(), 2.0 / 3);
    }

    private static boolean isInside(Block block, int sample, Block whole) {
        return IntStream.range(0, 3).allMatch(axis -> {
            double place = block.place(axis, block.along(axis, sample));
            return Math.abs(whole.place(axis, whole.nearest(axis, place)) - place) < whole.step() / 2;
        });
    }

    boolean contains(double[] point) {
        for (int axis = 0; axis < 3; axis++) {
            if (point[axis] < block.first()[axis] || point[axis] > block.place(axis, block.sizes()[axis] - 1)) {
                return false;
            }
        }
        int[] indices = new int[8];
        double[] weights = new double[8];
        block.surround(point[0], point[1], point[2], indices, weights);
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            sum += weights[corner] * heights[indices[corner]];
        }
        return sum > 0;
    }

    /** The surface that the flow wets. */
    Mesh mesh(List<Axis> domain) {
        Mesh mesh = block.zeroLevel(heights).withSmoothedNormals(isTrue ? 2 : 4);
        float[] points = mesh.points();
        for (int i = 0; i < points.length; i++) {
            points[i] = Math.clamp(points[i], 0, domain.get(i % 3).count());
        }
        return mesh;
    }
}
