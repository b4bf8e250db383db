package org.lbw.render.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;

/**
 * Where a flow turns more than it strains: Q = (|Ω|² − |S|²)/2, the criterion of Hunt, Wray and Moin (1988). Pure shear,
 * as along a wall, has much vorticity but no Q.
 *
 * @param q by central differences, or one-sided ones beside solids and faces
 * @param notable a sorted sample of the values that stand clear of the errors of differencing
 */
record Vortices(Field q, double[] notable) {
    private static final int MOST_SAMPLES = 40_000;
    private static final int LEAST_SAMPLES = 50;

    /** The parts are the corners of a box round them, in cells. */
    static Vortices of(Field vectors, List<Axis> domain, Optional<double[][]> parts) {
        Block block = Block.of(vectors, domain);
        int[] sizes = block.sizes();
        double[] q = new double[block.count()];
        double[] gradient = new double[9];
        // The mean of |∇u|² weighted by itself, which a large calm domain does not dilute.
        double squares = 0;
        double fourths = 0;
        int i = 0;
        for (int z = 0; z < sizes[2]; z++) {
            for (int y = 0; y < sizes[1]; y++) {
                for (int x = 0; x < sizes[0]; x++, i++) {
                    if (!vectors.isSolid(i)) {
                        differentiate(vectors, block, 0, x, i, gradient);
                        differentiate(vectors, block, 1, y, i, gradient);
                        differentiate(vectors, block, 2, z, i, gradient);
                        double size = 0;
                        for (int n = 0; n < 9; n++) {
                            q[i] -= gradient[n] * gradient[n % 3 * 3 + n / 3] / 2;
                            size += gradient[n] * gradient[n];
                        }
                        size = Double.isFinite(size * size) ? size : 0;
                        squares += size;
                        fourths += size * size;
                    }
                }
            }
        }
        String unit = vectors.unit().equals("m/s") ? "1/s²" : "";
        return new Vortices(
                new Field("Q", unit, Field.Kind.SCALAR, vectors.axes(), new double[][] {q}, vectors.regions()),
                notable(q, 2e-4 * fourths / squares, block, parts));
    }

    /** The value that a fraction from 0 to 1 stands for: the higher, the fewer vortices. Empty if there are none. */
    OptionalDouble level(double fraction) {
        return notable.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(notable[(int) ((notable.length - 1) * (1 - Math.pow(1 - fraction, 2)))]);
    }

    /** Those of the wake, if it has any: the flow that turns round a part itself would set the level too high. */
    private static double[] notable(double[] q, double least, Block block, Optional<double[][]> parts) {
        int[] cells = IntStream.range(0, q.length).filter(i -> q[i] > least).toArray();
        int[] all = parts.map(box -> Arrays.stream(cells)
                        .filter(i -> isClearOf(box, block, i))
                        .toArray())
                .filter(wake -> wake.length >= LEAST_SAMPLES)
                .orElse(cells);
        int every = all.length / MOST_SAMPLES | 1;
        return IntStream.range(0, all.length / every)
                .mapToDouble(n -> q[all[n * every]])
                .sorted()
                .toArray();
    }

    private static boolean isClearOf(double[][] box, Block block, int sample) {
        double longest = Math.max(box[1][0] - box[0][0], Math.max(box[1][1] - box[0][1], box[1][2] - box[0][2]));
        for (int axis = 0; axis < 3; axis++) {
            double place = block.place(axis, block.along(axis, sample));
            if (Math.max(box[0][axis] - place, place - box[1][axis]) > 0.2 * longest) {
                return true;
            }
        }
        return false;
    }

    private static void differentiate(Field vectors, Block block, int axis, int along, int i, double[] gradient) {
        int stride = block.stride(axis);
        int before = along > 0 && !vectors.isSolid(i - stride) ? 1 : 0;
        int after = along < block.sizes()[axis] - 1 && !vectors.isSolid(i + stride) ? 1 : 0;
        double perLength = 1 / (Math.max(before + after, 1) * vectors.axis(axis).spacing());
        for (int c = 0; c < 3; c++) {
            double[] values = vectors.components()[c];
            gradient[3 * c + axis] = (values[i + after * stride] - values[i - before * stride]) * perLength;
        }
    }
}
