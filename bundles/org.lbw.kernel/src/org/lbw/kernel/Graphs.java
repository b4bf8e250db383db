package org.lbw.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Walks over expression graphs. Each visits a shared node once, and none recurses. */
public final class Graphs {
    private Graphs() {}

    /** Every node that the roots depend on, operands before their users. */
    public static List<Expr> inOrder(List<Expr> roots) {
        List<Expr> order = new ArrayList<>();
        Set<Expr> opened = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Expr> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Expr node = pending.getFirst();
            if (opened.add(node) && node instanceof Operation operation) {
                operation.operands().reversed().forEach(pending::push);
            } else if (listed.add(pending.pop())) {
                order.add(node);
            }
        }
        return order;
    }

    /** The symbols that the roots read, in the order of first use. */
    public static Set<Symbol> symbols(List<Expr> roots) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Expr node : inOrder(roots)) {
            if (node instanceof Expr.Input input) {
                symbols.add(input.symbol());
            }
        }
        return symbols;
    }

    /** The symbols that the root reads, in the order of first use. */
    public static Set<Symbol> symbols(Expr root) {
        return symbols(List.of(root));
    }

    /** The roots with each symbol replaced, and constants folded again. Return {@code Expr.of(symbol)} to keep one. */
    public static List<Expr> substitute(List<Expr> roots, Function<Symbol, Expr> replacement) {
        Map<Expr, Expr> copies = new IdentityHashMap<>();
        Function<Expr, Expr> copyOf = node -> Objects.requireNonNull(copies.get(node));
        for (Expr node : inOrder(roots)) {
            Expr copy = switch (node) {
                case Expr.Constant constant -> constant;
                case Expr.Input input -> replacement.apply(input.symbol());
                case Operation operation ->
                    Folding.fold(operation.with(
                            operation.operands().stream().map(copyOf).toList()));
            };
            copies.put(node, copy);
        }
        return roots.stream().map(copyOf).toList();
    }

    /** As {@link #substitute(List, Function)}, for one root. */
    public static Expr substitute(Expr root, Function<Symbol, Expr> replacement) {
        return substitute(List.of(root), replacement).getFirst();
    }

    /** The value in double precision, for settings and results. Kernels have their own reference interpreter. */
    public static double evaluate(Expr root, ToDoubleFunction<Symbol> values) {
        return ((Expr.Constant) substitute(root, symbol -> Expr.of(values.applyAsDouble(symbol)))).value();
    }

    /** ∂root/∂symbol. A jump has the slope 0, and so have a root and a power at 0, where the slope may be infinite. */
    public static Expr derivative(Expr root, Symbol symbol) {
        return Derivatives.of(root, symbol);
    }
}
