package org.lbw.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.Vec;

/** Solves small systems of equations in every cell or link, by Newton's method written out as expressions. */
public final class Implicit {
    /** Enough for a quadratic term that is some tens of times the linear one. */
    private static final int ROUNDS = 6;

    private record Unknown(Object system, int index) implements Symbol {}

    private Implicit() {}

    /**
     * The x for which x = f(x), starting from 0. A linear f takes one round, and is solved exactly.
     *
     * @param unknowns how many components x has: 1, 2 or 3
     */
    public static Vec fixedPoint(int unknowns, UnaryOperator<Vec> f) {
        Object system = new Object();
        Vec x = Vec.of(unknowns, index -> Expr.of(new Unknown(system, index)));
        Vec value = f.apply(x);
        List<Vec> columns = IntStream.range(0, 3)
                .mapToObj(index -> Offset.along(index, 1)
                        .vec()
                        .minus(value.map(part -> Graphs.derivative(part, new Unknown(system, index)))))
                .toList();
        Predicate<Symbol> isUnknown = symbol -> symbol instanceof Unknown unknown && unknown.system() == system;
        boolean linear = columns.stream()
                .flatMap(column -> Graphs.symbols(column.components(3)).stream())
                .noneMatch(isUnknown);
        List<Expr> next = x.plus(solve(columns, value.minus(x))).components(unknowns);
        List<Expr> guess = Vec.ZERO.components(unknowns);
        for (int round = linear ? 1 : ROUNDS; round > 0; round--) {
            List<Expr> last = guess;
            guess = Graphs.substitute(
                    next, symbol -> isUnknown.test(symbol) ? last.get(((Unknown) symbol).index()) : Expr.of(symbol));
        }
        return Vec.of(guess);
    }

    /** The same for one unknown. */
    public static Expr fixedPoint(UnaryOperator<Expr> f) {
        return fixedPoint(1, x -> Vec.of(List.of(f.apply(x.x())))).x();
    }

    /** Cramer's rule. */
    private static Vec solve(List<Vec> columns, Vec right) {
        List<Vec> rows = IntStream.range(0, 3)
                .mapToObj(i -> columns.get((i + 1) % 3).cross(columns.get((i + 2) % 3)))
                .toList();
        return Vec.of(3, i -> rows.get(i).dot(right)).over(rows.getFirst().dot(columns.getFirst()));
    }
}
