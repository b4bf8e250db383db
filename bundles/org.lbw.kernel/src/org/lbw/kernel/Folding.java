package org.lbw.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folding of constants that is done while an expression is built, in double precision. */
final class Folding {
    private Folding() {}

    static Expr apply(Op op, List<Expr> operands) {
        return fold(new Operation(op, operands));
    }

    static Expr fold(Operation node) {
        List<Expr> operands = node.operands();
        if (operands.stream().allMatch(Expr.Constant.class::isInstance)) {
            double[] values = operands.stream()
                    .mapToDouble(operand -> ((Expr.Constant) operand).value())
                    .toArray();
            return Expr.of(evaluate(node, values));
        }
        Expr folded = identity(node.op(), operands);
        return folded == null ? node : folded;
    }

    private static @Nullable Expr identity(Op op, List<Expr> operands) {
        Expr a = operands.getFirst();
        Expr b = operands.getLast();
        return switch (op) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : null;
            case SUBTRACT -> b.is(0) ? a : a.is(0) ? b.negated() : null;
            case MULTIPLY -> a instanceof Expr.Constant ? scaled(b, a) : scaled(a, b);
            case DIVIDE -> a.is(0) || b.is(1) ? a : null;
            case SELECT -> a instanceof Expr.Constant ? operands.get(a.is(0) ? 2 : 1) : null;
            default -> null;
        };
    }

    private static @Nullable Expr scaled(Expr value, Expr factor) {
        if (factor.is(0)) {
            return Expr.ZERO;
        }
        return factor.is(1) ? value : factor.is(-1) ? value.negated() : null;
    }

    /** StrictMath keeps the result the same on every machine. */
    private static double evaluate(Operation node, double[] v) {
        return switch (node.op()) {
            case NEGATE -> -v[0];
            case ABS -> Math.abs(v[0]);
            case SQRT -> Math.sqrt(v[0]);
            case FLOOR -> Math.floor(v[0]);
            case EXP -> StrictMath.exp(v[0]);
            case LOG -> StrictMath.log(v[0]);
            case SIN -> StrictMath.sin(v[0]);
            case COS -> StrictMath.cos(v[0]);
            case TANH -> StrictMath.tanh(v[0]);
            case ADD -> v[0] + v[1];
            case SUBTRACT -> v[0] - v[1];
            case MULTIPLY -> v[0] * v[1];
            case DIVIDE -> v[0] / v[1];
            case MIN -> Math.min(v[0], v[1]);
            case MAX -> Math.max(v[0], v[1]);
            case POWER -> StrictMath.pow(v[0], v[1]);
            case ATAN2 -> StrictMath.atan2(v[0], v[1]);
            case LESS -> truth(v[0] < v[1]);
            case LESS_OR_EQUAL -> truth(v[0] <= v[1]);
            case EQUAL -> truth(v[0] == v[1]);
            case FMA -> Math.fma(v[0], v[1], v[2]);
            case SELECT -> v[0] != 0 ? v[1] : v[2];
            case LOOKUP -> node.table().orElseThrow().at(v[0], v[1], v[2]);
        };
    }

    private static double truth(boolean value) {
        return value ? 1 : 0;
    }
}
