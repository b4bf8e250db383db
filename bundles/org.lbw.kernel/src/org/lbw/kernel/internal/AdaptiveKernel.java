package org.lbw.kernel.internal;

/** Runs scalar code until the vector code is warm. */
record AdaptiveKernel(Kernel scalar, WarmUp warmUp, int operations) implements CompiledKernel {
    @Override
    public void run(long[] pointers, double[] uniforms, long offset, int count, int first, long counter) {
        VectorKernel vector = warmUp.warmKernel();
        if (vector != null) {
            vector.run(pointers, uniforms, offset, count, first, counter);
        } else {
            warmUp.noteWork(count);
            scalar.run(pointers, uniforms, offset, count, first, counter);
        }
    }

    @Override
    public void warmUpNow() {
        warmUp.start();
    }

    @Override
    public boolean isSettled() {
        return warmUp.isOver();
    }

    @Override
    public boolean isVector() {
        return warmUp.warmKernel() != null;
    }
}
