package org.lbw.engine.internal.exec;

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
    private final int count;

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
        count = values.size();
    }

    /** The values now, followed by so many free slots. */
    double[] evaluate(int freeSlots) {
        double[] results = new double[count + freeSlots];
        for (int i = 0; i < slots.length; i++) {
            inputs[i] = slots[i] == STEP ? lattice.step() : lattice.globals()[slots[i]];
        }
        program.evaluate(inputs, results);
        return results;
    }

    /** The first value now. */
    double value() {
        return evaluate(0)[0];
    }
}
