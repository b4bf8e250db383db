package org.lbw.kernel.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;

/**
 * Rewrites a graph to take fewer operations. It may change rounding and the sign of a zero, but never regroups a sum,
 * and its result depends only on the structure of the graph.
 */
public final class Simplifier {
    private static final int LARGEST_EXPANDED_POWER = 8;

    /** A node with its sign held outside, so that x and −x share their work. */
    private record Term(Expr node, boolean negative) {
        static Term of(Expr node) {
            return node instanceof Expr.Constant(double value) && value < 0
                    ? new Term(Expr.of(-value), true)
                    : new Term(node, false);
        }

        Term negatedIf(boolean condition) {
            return new Term(node, negative != condition);
        }
    }

    private final SharedNodes nodes = new SharedNodes();
    private final Map<Expr, Term> terms = new HashMap<>();

    private Simplifier() {}

    /** The simplified roots, in their order. */
    public static List<Expr> simplify(List<Expr> roots) {
        return Contraction.contract(new Simplifier().rewrite(roots));
    }

    static boolean isComparison(Op op) {
        return op == Op.LESS || op == Op.LESS_OR_EQUAL || op == Op.EQUAL;
    }

    private List<Expr> rewrite(List<Expr> roots) {
        List<Expr> order = Graphs.inOrder(roots);
        Set<Expr> exact = beforeJumps(order);
        for (Expr node : order) {
            terms.put(node, node instanceof Operation step ? rewrite(step, exact.contains(node)) : Term.of(node));
        }
        return roots.stream().map(root -> signed(termOf(root))).toList();
    }

    /** What a floor, a table or a comparison reads keeps its constants: 49·(1/49) is below 1, and 49/49 is not. */
    private static Set<Expr> beforeJumps(List<Expr> order) {
        Set<Expr> exact = new HashSet<>();
        for (Expr node : order.reversed()) {
            if (node instanceof Operation step
                    && (step.op() == Op.FLOOR
                            || step.op() == Op.LOOKUP
                            || isComparison(step.op())
                            || exact.contains(node))) {
                exact.addAll(step.operands());
            }
        }
        return exact;
    }

    private Term termOf(Expr node) {
        return Objects.requireNonNull(terms.get(node));
    }

    private Expr signed(Term term) {
        return term.negative() ? nodes.negated(term.node()) : term.node();
    }

    private Term make(Op op, Expr... operands) {
        return Term.of(nodes.make(op, operands));
    }

    private Term rewrite(Operation node, boolean exact) {
        Term a = termOf(node.operands().getFirst());
        Term b = termOf(node.operands().getLast());
        return switch (node.op()) {
            case NEGATE -> a.negatedIf(true);
            case ABS, COS -> make(node.op(), a.node());
            case ADD -> sum(a, b);
            case SUBTRACT -> sum(a, b.negatedIf(true));
            case MULTIPLY -> product(a.node(), b.node(), exact).negatedIf(a.negative() != b.negative());
            case DIVIDE -> quotient(a.node(), b.node(), exact).negatedIf(a.negative() != b.negative());
            case POWER -> power(signed(a), signed(b));
            default ->
                Term.of(nodes.copy(
                        node,
                        node.operands().stream()
                                .map(this::termOf)
                                .map(this::signed)
                                .toArray(Expr[]::new)));
        };
    }

    private Term sum(Term a, Term b) {
        if (a.node().is(0) || b.node().is(0)) {
            return a.node().is(0) ? b : a;
        }
        if (a.negative() == b.negative()) {
            return make(Op.ADD, a.node(), b.node()).negatedIf(a.negative());
        }
        Expr plus = a.negative() ? b.node() : a.node();
        Expr minus = a.negative() ? a.node() : b.node();
        return !plus.equals(minus) && nodes.has(Op.SUBTRACT, minus, plus)
                ? make(Op.SUBTRACT, minus, plus).negatedIf(true)
                : make(Op.SUBTRACT, plus, minus);
    }

    private Term product(Expr a, Expr b, boolean exact) {
        Expr factor = a instanceof Expr.Constant ? a : b;
        Expr other = a instanceof Expr.Constant ? b : a;
        if (!exact
                && factor instanceof Expr.Constant(double outer)
                && other instanceof Operation scaled
                && scaled.op() == Op.MULTIPLY
                && scaled.operands().getLast() instanceof Expr.Constant(double inner)
                && fitsFloat(inner * outer)) {
            return make(Op.MULTIPLY, scaled.operands().getFirst(), Expr.of(inner * outer));
        }
        return make(Op.MULTIPLY, a, b);
    }

    private Term quotient(Expr a, Expr b, boolean exact) {
        if (!(a instanceof Expr.Constant) && b instanceof Expr.Constant(double divisor) && fitsFloat(1 / divisor)) {
            boolean powerOfTwo = divisor == Math.scalb(1.0, Math.getExponent(divisor));
            if (powerOfTwo || !exact) {
                return product(a, Expr.of(1 / divisor), exact);
            }
        }
        return make(Op.DIVIDE, a, b);
    }

    private static boolean fitsFloat(double factor) {
        return factor >= Float.MIN_NORMAL && factor <= Float.MAX_VALUE;
    }

    private Term power(Expr base, Expr exponent) {
        if (!(base instanceof Expr.Constant)
                && exponent instanceof Expr.Constant(double value)
                && Math.abs(value) <= LARGEST_EXPANDED_POWER
                && 2 * value == Math.rint(2 * value)) {
            Expr whole = wholePower(base, (int) Math.abs(value));
            Expr size = value == Math.rint(value) ? whole : nodes.make(Op.MULTIPLY, whole, nodes.make(Op.SQRT, base));
            return value < 0 ? make(Op.DIVIDE, Expr.ONE, size) : Term.of(size);
        }
        return make(Op.POWER, base, exponent);
    }

    private Expr wholePower(Expr base, int exponent) {
        if (exponent == 0) {
            return Expr.ONE;
        }
        Expr root = wholePower(base, exponent / 2);
        Expr square = nodes.make(Op.MULTIPLY, root, root);
        return exponent % 2 == 0 ? square : nodes.make(Op.MULTIPLY, square, base);
    }
}
