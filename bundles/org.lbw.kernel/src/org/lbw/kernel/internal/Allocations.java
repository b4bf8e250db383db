package org.lbw.kernel.internal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Counts what code allocates. Vector code allocates until the JVM has compiled it in full, and then never. */
public final class Allocations {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private Allocations() {}

    /** The bytes that the work allocates on the calling thread; the largest long if the JVM does not count them. */
    public static long bytesOf(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return before < 0 ? Long.MAX_VALUE : THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** For tests: repeats the work until it allocates nothing, and says whether that happened before the limit. */
    public static boolean cease(Runnable work, Duration limit) {
        long begin = System.nanoTime();
        long start = begin;
        while (bytesOf(work) > 0) {
            if (start - begin > limit.toNanos()) {
                return false;
            }
            // Leaves half of the time to the JVM's compilers.
            LockSupport.parkNanos(System.nanoTime() - start);
            start = System.nanoTime();
        }
        return true;
    }
}
