package org.lbw.engine.internal.exec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Operation;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.internal.Simplifier;

/**
 * Expressions with the parts that are the same in every cell taken out. Those are computed once a step, and in double
 * precision, so that a steerable parameter costs a kernel no more than a constant, and a float run keeps exact time.
 *
 * @param values the expressions, with a {@link Slot} in place of each such part
 * @param uniforms the parts, by slot
 */
record Hoisted(List<Expr> values, List<Expr> uniforms) {
    record Slot(int index) implements Symbol {}

    static Hoisted of(List<Expr> roots) {
        List<Expr> order = Graphs.inOrder(roots);
        Set<Expr> varying = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Expr> parts = new ArrayList<>(roots);
        for (Expr node : order) {
            if (node instanceof Expr.Input input && !Symbols.isUniform(input.symbol())) {
                varying.add(node);
            } else if (node instanceof Operation operation
                    && operation.operands().stream().anyMatch(varying::contains)) {
                varying.add(node);
                parts.addAll(operation.operands());
            }
        }
        parts.removeIf(part -> part instanceof Expr.Constant || varying.contains(part));

        List<Expr> simplified = Simplifier.simplify(parts);
        List<Expr> uniforms = simplified.stream().distinct().toList();
        Map<Expr, Expr> copies = new IdentityHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            copies.put(parts.get(i), Expr.of(new Slot(uniforms.indexOf(simplified.get(i)))));
        }
        UnaryOperator<Expr> copyOf = node -> copies.getOrDefault(node, node);
        for (Expr node : order) {
            if (node instanceof Operation operation && varying.contains(node)) {
                copies.put(
                        node,
                        operation.with(operation.operands().stream().map(copyOf).toList()));
            }
        }
        return new Hoisted(roots.stream().map(copyOf).toList(), uniforms);
    }
}
