package org.lbw.kernel.internal;

/** A loop over elements in native memory. Any number of threads may call it at once. */
public interface Kernel {
    /**
     * Computes elements 0 to {@code count - 1}; {@link Source} says what the arguments mean. All loads of an element come
     * before its stores, so it may be updated in place, but it must not touch what another element stores. The arrays
     * are only read. Addresses are not checked: a wrong one crashes the JVM.
     */
    void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter);
}
