package org.lbw.kernel.internal;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;

/**
 * Evaluates expressions that are the same in every cell, in double precision and without allocating. Functions such as
 * sin give the same bits as in a double kernel. One thread at a time may use it. It interprets them at first, and
 * compiles them if it is used often.
 */
public final class UniformProgram {
    private static final long[] NO_POINTERS = {};

    private static final int EVALUATIONS_WORTH_COMPILING = 100_000;

    /** A kernel that stores the roots one after the other. */
    private record Compiled(Kernel kernel, MemorySegment results, long[] pointers) {}

    private final List<Expr> roots;
    private final Map<Symbol, Source> sources = new HashMap<>();
    private final Interpreter interpreter;
    private final int[] places;
    private final long[] words;
    private int evaluations;
    private @Nullable Compiled compiled;

    /** A program for the roots, which may read only the given symbols. */
    public UniformProgram(List<Expr> roots, List<? extends Symbol> inputs) {
        this.roots = List.copyOf(roots);
        for (int slot = 0; slot < inputs.size(); slot++) {
            sources.put(inputs.get(slot), new Source.Uniform(slot));
        }
        Assembler code = new Assembler(Precision.DOUBLE);
        places = new Lowering(code, sources).lower(roots);
        Program program = code.program();
        interpreter = new Interpreter(program);
        words = new long[program.size()];
    }

    /** Sets {@code results[i]} to the value of root i, where symbol j has the value {@code inputs[j]}. */
    public void evaluate(double[] inputs, double[] results) {
        if (compiled != null) {
            compiled.kernel().run(compiled.pointers(), inputs, 0, 1, 0, 0);
            for (int i = 0; i < places.length; i++) {
                results[i] = compiled.results().getAtIndex(JAVA_DOUBLE, i);
            }
            return;
        }
        interpreter.element(words, NO_POINTERS, inputs, 0, 0, 0);
        for (int i = 0; i < places.length; i++) {
            results[i] = interpreter.real(words[places[i]]);
        }
        if (++evaluations == EVALUATIONS_WORTH_COMPILING && places.length > 0) {
            compiled = compile();
        }
    }

    private Compiled compile() {
        MemorySegment results = Arena.ofAuto().allocate(JAVA_DOUBLE, roots.size());
        List<Store> stores = IntStream.range(0, roots.size())
                .mapToObj(i -> new Store(new Source.Stream(i), roots.get(i)))
                .toList();
        long[] pointers = new long[roots.size()];
        Arrays.setAll(pointers, i -> results.address() + (long) i * Double.BYTES);
        return new Compiled(
                Kernels.compile(new KernelSpec(Precision.DOUBLE, stores, sources), KernelKind.SCALAR),
                results,
                pointers);
    }
}
