package org.lbw.kernel.internal;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lbw.kernel.Precision;

/** Rows of numbers for a kernel to work on. After the rows' pointers come those of two index lists and of the keys. */
final class Bench {
    static final int KEYS = 20;

    final long[] pointers;
    final double[] uniforms = {0.7, -1.3, 1e-3, 3};
    private final Precision precision;
    private final int length;
    private final MemorySegment values;
    private final MemorySegment indices;

    Bench(Precision precision, int rows, int length) {
        this.precision = precision;
        this.length = length;
        values = Arena.ofAuto().allocate((long) rows * length * precision.bytes(), Long.BYTES);
        indices = Arena.ofAuto().allocate(ValueLayout.JAVA_LONG, 2L * length);
        pointers = new long[rows + 2 + KEYS];
        Arrays.setAll(
                pointers,
                slot -> slot < rows ? values.address() + (long) slot * length * precision.bytes() : slot - rows - 2);
        for (int list = 0; list < 2; list++) {
            pointers[rows + list] = indices.address() + (long) list * length * Long.BYTES;
            List<Long> shuffled =
                    Arrays.asList(LongStream.range(0, length).boxed().toArray(Long[]::new));
            Collections.shuffle(shuffled, new Random(list));
            for (int k = 0; k < length; k++) {
                setIndex(list, k, shuffled.get(k));
            }
        }
    }

    void setIndex(int list, int k, long index) {
        indices.setAtIndex(ValueLayout.JAVA_LONG, (long) list * length + k, index);
    }

    void set(int row, int k, double value) {
        if (precision == Precision.FLOAT) {
            values.setAtIndex(ValueLayout.JAVA_FLOAT, (long) row * length + k, (float) value);
        } else {
            values.setAtIndex(ValueLayout.JAVA_DOUBLE, (long) row * length + k, value);
        }
    }

    double get(int row, int k) {
        return precision == Precision.FLOAT
                ? values.getAtIndex(ValueLayout.JAVA_FLOAT, (long) row * length + k)
                : values.getAtIndex(ValueLayout.JAVA_DOUBLE, (long) row * length + k);
    }

    double[] row(int row) {
        return IntStream.range(0, length).mapToDouble(k -> get(row, k)).toArray();
    }

    /** The bits of all rows, with every NaN the same. */
    long[] bits() {
        return IntStream.range(0, (int) (values.byteSize() / precision.bytes()))
                .mapToLong(k -> Double.doubleToLongBits(get(0, k)))
                .toArray();
    }

    /** Fills all rows with normal deviates and a few special values. */
    Bench filled(long seed) {
        Random random = new Random(seed);
        for (int k = 0; k < values.byteSize() / precision.bytes(); k++) {
            set(0, k, random.nextInt(40) == 0 ? RandomGraph.special(random) : random.nextGaussian());
        }
        return this;
    }

    Bench run(Kernel kernel, long offset, int count, int first, long counter) {
        kernel.run(pointers, uniforms, offset, count, first, counter);
        return this;
    }
}
