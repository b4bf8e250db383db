package org.lbw.kernel.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Interpolant;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;

/** Makes each distinct operation once. Its maps are only looked up, so hash codes never reach the result. */
final class SharedNodes {
    private static final Set<Op> COMMUTATIVE = EnumSet.of(Op.ADD, Op.MULTIPLY, Op.MIN, Op.MAX, Op.EQUAL);

    private record Key(Op op, List<Expr> operands) {}

    private record LookupKey(Interpolant table, List<Expr> operands) {}

    private final Map<Key, Expr> nodes = new HashMap<>();
    private final Map<LookupKey, Expr> lookups = new HashMap<>();
    private final Map<Expr, Integer> ranks = new HashMap<>();

    /** The operation with constants folded. Commutative operands are ordered by age, with a constant last. */
    Expr make(Op op, Expr... operands) {
        List<Expr> ordered = List.of(operands);
        ordered.forEach(this::rank);
        if (COMMUTATIVE.contains(op)) {
            ordered =
                    ordered.stream().sorted(Comparator.comparingInt(this::rank)).toList();
        }
        return nodes.computeIfAbsent(
                new Key(op, ordered), key -> Expr.apply(op, key.operands().toArray(Expr[]::new)));
    }

    /** As {@link #make}, for what this node does. */
    Expr copy(Operation node, Expr... operands) {
        return node.table()
                .map(table -> lookups.computeIfAbsent(
                        new LookupKey(table, List.of(operands)),
                        key -> table.at(key.operands().subList(0, table.axes()))))
                .orElseGet(() -> make(node.op(), operands));
    }

    boolean has(Op op, Expr... operands) {
        return nodes.containsKey(new Key(op, List.of(operands)));
    }

    /** Minus the node, inside a difference or a constant factor where it has one. */
    Expr negated(Expr node) {
        if (node instanceof Operation operation) {
            Expr a = operation.operands().getFirst();
            Expr b = operation.operands().getLast();
            if (operation.op() == Op.SUBTRACT) {
                return make(Op.SUBTRACT, b, a);
            }
            if (operation.op() == Op.MULTIPLY && b instanceof Expr.Constant) {
                return make(Op.MULTIPLY, a, b.negated());
            }
        }
        return make(Op.NEGATE, node);
    }

    private int rank(Expr node) {
        return node instanceof Expr.Constant ? Integer.MAX_VALUE : ranks.computeIfAbsent(node, _ -> ranks.size());
    }
}
