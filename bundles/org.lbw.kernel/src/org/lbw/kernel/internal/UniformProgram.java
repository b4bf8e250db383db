package org.lbw.kernel.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Symbol;

/**
 * Evaluates expressions that are the same in every cell, in double precision and without allocating. Functions such as
 * sin give the same bits as in a double kernel. One thread at a time may use it.
 */
public final class UniformProgram {
    private static final long[] NO_POINTERS = {};

    private final Interpreter interpreter;
    private final int[] places;
    private final long[] words;

    /** A program for the roots, which may read only the given symbols. */
    public UniformProgram(List<Expr> roots, List<? extends Symbol> inputs) {
        Map<Symbol, Source> sources = new HashMap<>();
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
        interpreter.element(words, NO_POINTERS, inputs, 0, 0, 0);
        for (int i = 0; i < places.length; i++) {
            results[i] = interpreter.real(words[places[i]]);
        }
    }
}
