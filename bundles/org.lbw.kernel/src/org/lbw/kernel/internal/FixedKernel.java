package org.lbw.kernel.internal;

/** A kernel that never switches. */
record FixedKernel(Kernel code, boolean isVector, int operations) implements CompiledKernel {
    @Override
    public void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        code.run(pointers, uniforms, offset, count, first, counter);
    }

    @Override
    public boolean isSettled() {
        return true;
    }
}
