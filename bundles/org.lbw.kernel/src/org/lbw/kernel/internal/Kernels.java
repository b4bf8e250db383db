package org.lbw.kernel.internal;

import java.util.LinkedHashMap;
import java.util.SequencedMap;

/** Compiles kernels. Specs of the same structure share their classes, and so the work that the JVM has put into them. */
public final class Kernels {
    static final int CACHE_SIZE = 256;

    /** Least recently used first. A kernel that is dropped here works on for those who hold it. */
    private static final SequencedMap<Program, Variants> CACHE = new LinkedHashMap<>();

    private Kernels() {}

    /** @throws IllegalArgumentException if an expression reads a symbol that has no source */
    public static CompiledKernel compile(KernelSpec spec, KernelKind kind) {
        return variants(Lowering.lower(spec)).of(kind);
    }

    static synchronized Variants variants(Program program) {
        Variants variants = CACHE.get(program);
        if (variants == null) {
            variants = new Variants(program, VectorSupport::preferredBits, WarmUp.PATIENCE);
        }
        CACHE.putLast(program, variants);
        if (CACHE.size() > CACHE_SIZE) {
            CACHE.pollFirstEntry();
        }
        return variants;
    }
}
