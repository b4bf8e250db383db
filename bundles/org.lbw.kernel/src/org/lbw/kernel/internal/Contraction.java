package org.lbw.kernel.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;

/** Fuses each product that is used once into the sum or difference that uses it. */
final class Contraction {
    private final SharedNodes nodes = new SharedNodes();
    private final Map<Expr, Integer> uses = new HashMap<>();
    private final Map<Expr, Expr> copies = new HashMap<>();

    private Contraction() {}

    static List<Expr> contract(List<Expr> roots) {
        return new Contraction().rewrite(roots);
    }

    private List<Expr> rewrite(List<Expr> roots) {
        List<Expr> order = Graphs.inOrder(roots);
        roots.forEach(root -> uses.merge(root, 1, Integer::sum));
        for (Expr node : order) {
            if (node instanceof Operation operation) {
                operation.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
            }
        }
        for (Expr node : order) {
            copies.put(node, node instanceof Operation operation ? rewrite(operation) : node);
        }
        return roots.stream().map(this::copyOf).toList();
    }

    private Expr rewrite(Operation node) {
        boolean difference = node.op() == Op.SUBTRACT;
        if (difference || node.op() == Op.ADD) {
            Expr a = node.operands().getFirst();
            Expr b = node.operands().getLast();
            if (b instanceof Operation product && isFusible(product)) {
                return fused(product, difference, copyOf(a));
            }
            if (a instanceof Operation product && isFusible(product)) {
                return fused(product, false, difference ? negatedCopy(b) : copyOf(b));
            }
        }
        return nodes.copy(node, node.operands().stream().map(this::copyOf).toArray(Expr[]::new));
    }

    private boolean isFusible(Operation node) {
        return node.op() == Op.MULTIPLY && usesOf(node) == 1;
    }

    /** A minus goes to the constant factor, or else to the more widely used one, whose negation may be shared. */
    private Expr fused(Operation product, boolean negative, Expr addend) {
        Expr a = product.operands().getFirst();
        Expr b = product.operands().getLast();
        if (!negative) {
            return nodes.make(Op.FMA, copyOf(a), copyOf(b), addend);
        }
        return b instanceof Expr.Constant || usesOf(b) > usesOf(a)
                ? nodes.make(Op.FMA, copyOf(a), negatedCopy(b), addend)
                : nodes.make(Op.FMA, negatedCopy(a), copyOf(b), addend);
    }

    private Expr negatedCopy(Expr node) {
        return usesOf(node) == 1 ? nodes.negated(copyOf(node)) : nodes.make(Op.NEGATE, copyOf(node));
    }

    private int usesOf(Expr node) {
        return uses.getOrDefault(node, 0);
    }

    private Expr copyOf(Expr node) {
        return Objects.requireNonNull(copies.get(node));
    }
}
