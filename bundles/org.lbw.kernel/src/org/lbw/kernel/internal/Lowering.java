package org.lbw.kernel.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Symbol;

/** Turns expressions into instructions. */
final class Lowering {
    private final Assembler code;
    private final Map<Symbol, Source> sources;
    private final Exponentials exponentials;
    private final Trigonometry trigonometry;
    private final Map<Expr, Integer> values = new IdentityHashMap<>();

    Lowering(Assembler code, Map<Symbol, Source> sources) {
        this.code = code;
        this.sources = sources;
        this.exponentials = new Exponentials(code);
        this.trigonometry = new Trigonometry(code);
    }

    /** The simplified program, with the stores at its end. */
    static Program lower(KernelSpec spec) {
        Map<Target, Expr> stores = new LinkedHashMap<>();
        spec.stores().forEach(store -> stores.put(store.target(), store.value()));
        Assembler code = new Assembler(spec.precision());
        int[] results = new Lowering(code, spec.sources()).lower(Simplifier.simplify(List.copyOf(stores.values())));
        int next = 0;
        for (Target target : stores.keySet()) {
            int value = results[next++];
            switch (target) {
                case Source.Stream(int pointer) -> code.emit(Code.STORE, pointer, value);
                case Source.Gathered(int pointer, int index) ->
                    code.emit(Code.SCATTER, Instruction.slots(pointer, index), value);
            }
        }
        return code.program();
    }

    /** Adds the instructions of the roots, and returns their values. */
    int[] lower(List<Expr> roots) {
        for (Expr node : Graphs.inOrder(roots)) {
            int value = switch (node) {
                case Expr.Constant(double constant) -> code.real(constant);
                case Expr.Input(Symbol symbol) -> input(symbol);
                case Operation operation -> operation(operation);
            };
            values.put(node, value);
        }
        return roots.stream().mapToInt(this::valueOf).toArray();
    }

    private int valueOf(Expr node) {
        return Objects.requireNonNull(values.get(node));
    }

    private int input(Symbol symbol) {
        Source source = sources.get(symbol);
        if (source == null) {
            throw new IllegalArgumentException("The expression reads " + symbol + ", which has no source");
        }
        return switch (source) {
            case Source.Stream(int pointer) -> code.emit(Code.LOAD, pointer);
            case Source.Gathered(int pointer, int index) -> code.emit(Code.GATHER, Instruction.slots(pointer, index));
            case Source.Uniform(int slot) -> code.emit(Code.UNIFORM, slot);
            case Source.Position() -> code.apply(Code.POSITION);
            case Source.Random(int key) -> Noise.lower(code, key);
            case Source.GatheredRandom(int key, int index) ->
                code.emit(Code.GATHER_RANDOM, Instruction.slots(key, index));
        };
    }

    private int operation(Operation node) {
        int[] v = node.operands().stream().mapToInt(this::valueOf).toArray();
        return switch (node.op()) {
            case NEGATE -> code.apply(Code.NEGATE, v);
            case ABS -> code.apply(Code.ABS, v);
            case SQRT -> code.apply(Code.SQRT, v);
            case ADD -> code.apply(Code.ADD, v);
            case SUBTRACT -> code.apply(Code.SUBTRACT, v);
            case MULTIPLY -> code.apply(Code.MULTIPLY, v);
            case DIVIDE -> code.apply(Code.DIVIDE, v);
            case MIN -> code.apply(Code.MIN, v);
            case MAX -> code.apply(Code.MAX, v);
            case FMA -> code.apply(Code.FMA, v);
            case FLOOR -> new Numerics(code).floor(v[0]);
            case EXP -> exponentials.exp(v[0]);
            case LOG -> exponentials.log(v[0]);
            case TANH -> exponentials.tanh(v[0]);
            case POWER -> exponentials.power(v[0], v[1]);
            case SIN -> trigonometry.sin(v[0]);
            case COS -> trigonometry.cos(v[0]);
            case ATAN2 -> trigonometry.atan2(v[0], v[1]);
            case LESS, LESS_OR_EQUAL, EQUAL -> choose(node, code.real(1), code.real(0));
            case SELECT -> choose(node.operands().getFirst(), v[1], v[2]);
            case LOOKUP -> code.lookUp(node.table().orElseThrow(), v);
        };
    }

    private int choose(Expr condition, int then, int otherwise) {
        if (condition instanceof Operation test && Simplifier.isComparison(test.op())) {
            Code choice = test.op() == Op.LESS ? Code.IF_LESS : test.op() == Op.EQUAL ? Code.IF_EQUAL : Code.IF_AT_MOST;
            List<Expr> sides = test.operands();
            return code.apply(choice, valueOf(sides.getFirst()), valueOf(sides.getLast()), then, otherwise);
        }
        return code.ifEqual(valueOf(condition), code.real(0), otherwise, then);
    }
}
