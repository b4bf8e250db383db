package org.lbw.kernel.internal;

/** Compiles kernels. */
public final class Kernels {
    private Kernels() {}

    public static CompiledKernel compile(KernelSpec spec, KernelKind kind) {
        Program program = Lowering.lower(spec);
        return new FixedKernel(new Interpreter(program), false, program.operations());
    }
}
