package org.lbw.engine.internal.scheme;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Op;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Symbol;

/**
 * A sum as its terms that differ from cell to cell, and those that do not. The latter can be added up in double
 * precision, so that single precision keeps a pascal beside an atmosphere.
 */
public record Addends(Expr varying, Expr uniform) {
    public static Addends of(Expr value) {
        return new Walk(List.of(value)).addends(value);
    }

    /** The values with the uniform terms of each sum brought together, wherever it has several. */
    public static List<Expr> gathered(List<Expr> values) {
        return values.stream().map(new Walk(values)::copy).toList();
    }

    private static final class Walk {
        private final Map<Expr, Addends> addends = new IdentityHashMap<>();
        private final Map<Expr, Expr> copies = new IdentityHashMap<>();

        Walk(List<Expr> roots) {
            for (Expr node : Graphs.inOrder(roots)) {
                if (node instanceof Operation operation) {
                    visit(operation);
                } else {
                    boolean varies = node instanceof Expr.Input(Symbol symbol) && !Symbols.isUniform(symbol);
                    copies.put(node, node);
                    addends.put(node, varies ? new Addends(node, Expr.ZERO) : new Addends(Expr.ZERO, node));
                }
            }
        }

        private void visit(Operation node) {
            List<Addends> parts = node.operands().stream().map(this::addends).toList();
            Expr copy = node.with(node.operands().stream().map(this::copy).toList());
            Addends found = new Addends(copy, Expr.ZERO);
            if (parts.stream().allMatch(part -> part.varying().is(0))) {
                found = new Addends(Expr.ZERO, copy);
            } else if (Set.of(Op.ADD, Op.SUBTRACT, Op.NEGATE).contains(node.op())) {
                long levels =
                        parts.stream().filter(part -> !part.uniform().is(0)).count();
                if (levels > 0) {
                    found = new Addends(
                            Expr.apply(
                                    node.op(),
                                    parts.stream().map(Addends::varying).toArray(Expr[]::new)),
                            Expr.apply(
                                    node.op(),
                                    parts.stream().map(Addends::uniform).toArray(Expr[]::new)));
                    copy = levels > 1 ? found.varying().plus(found.uniform()) : copy;
                }
            }
            copies.put(node, copy);
            addends.put(node, found);
        }

        Addends addends(Expr node) {
            return Objects.requireNonNull(addends.get(node));
        }

        Expr copy(Expr node) {
            return Objects.requireNonNull(copies.get(node));
        }
    }
}
