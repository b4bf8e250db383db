package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.List;
import org.lbw.engine.Global;
import org.lbw.engine.SchemeException;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.internal.UniformProgram;

/** Expressions of globals and the step count, evaluated in double precision. */
final class Uniforms {
    private static final int STEP = -1;

    private final Lattice lattice;
    private final UniformProgram program;
    private final int[] slots;
    private final double[] inputs;
    private final double[] results;
    private boolean isEvaluated;

    Uniforms(Lattice lattice, List<Expr> values) {
        this.lattice = lattice;
        List<Symbol> symbols = List.copyOf(Graphs.symbols(values));
        if (!symbols.stream().allMatch(Symbols::isUniform)) {
            throw new SchemeException("a value that must be the same in every cell reads " + symbols);
        }
        program = new UniformProgram(values, symbols);
        slots = symbols.stream()
                .mapToInt(symbol -> symbol instanceof Global global ? lattice.slot(global) : STEP)
                .toArray();
        inputs = new double[slots.length];
        results = new double[values.size()];
    }

    /** The values now, followed by so many free slots. */
    double[] evaluate(int freeSlots) {
        for (int i = 0; i < slots.length; i++) {
            double input = slots[i] == STEP ? lattice.step() : lattice.globals()[slots[i]];
            isEvaluated &= Double.compare(input, inputs[i]) == 0;
            inputs[i] = input;
        }
        if (!isEvaluated) {
            program.evaluate(inputs, results);
            isEvaluated = true;
        }
        return Arrays.copyOf(results, results.length + freeSlots);
    }

    /** The first value now. */
    double value() {
        return evaluate(0)[0];
    }
}
