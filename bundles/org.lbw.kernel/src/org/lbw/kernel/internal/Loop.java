package org.lbw.kernel.internal;

import org.lbw.kernel.Interpolant;

/** The superclass of generated code: one loop over elements, which is a whole kernel or one part of a cut one. */
abstract class Loop {
    /** The most elements in one call. Knowing it lets the JVM drop its checks of addresses. */
    static final int MAX_COUNT = 1 << 24;

    /** Those of its program, which the generated code reads. */
    Interpolant[] tables = {};

    /**
     * As {@link Kernel#run}, but the count is a positive multiple of the lanes, and the high half of the counter is the
     * same for all elements.
     *
     * @param scratch the address of the memory through which parts pass values
     */
    abstract void run(
            long[] pointers, double[] uniforms, long offset, int count, int first, long counter, long scratch);
}
