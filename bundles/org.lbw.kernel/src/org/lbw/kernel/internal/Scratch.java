package org.lbw.kernel.internal;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Each thread's working memory, aligned to a cache line. It is freed some time after the thread ends. */
final class Scratch {
    static final int ALIGNMENT = 64;

    private static final int FIRST_SIZE = 32 * 1024;
    private static final ThreadLocal<Scratch> OF_THREAD = ThreadLocal.withInitial(Scratch::new);

    private MemorySegment memory = Arena.ofAuto().allocate(FIRST_SIZE, ALIGNMENT);

    private Scratch() {}

    /** The address of so many bytes, which are valid until this thread asks again. */
    static long reserve(long bytes) {
        Scratch scratch = OF_THREAD.get();
        if (scratch.memory.byteSize() < bytes) {
            scratch.memory = Arena.ofAuto().allocate(2 * bytes, ALIGNMENT);
        }
        return scratch.memory.address();
    }
}
