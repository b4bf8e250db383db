package org.lbw.kernel.internal;

import java.util.LinkedHashMap;
import java.util.SequencedMap;

/** Compiles kernels. Specs of the same structure share their classes, and so the work that the JVM has put into them. */
public final class Kernels {
    static final int CACHE_SIZE = 256;

    /** An instruction takes some 200 bytes of heap, so a cache of so many takes about an eighth of it. */
    public static final long MOST_CACHED_INSTRUCTIONS = Runtime.getRuntime().maxMemory() / 1600;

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
        while (CACHE.size() > CACHE_SIZE
                || (CACHE.size() > 1
                        && CACHE.keySet().stream().mapToLong(Program::size).sum() > MOST_CACHED_INSTRUCTIONS)) {
            CACHE.pollFirstEntry();
        }
        return variants;
    }
}
