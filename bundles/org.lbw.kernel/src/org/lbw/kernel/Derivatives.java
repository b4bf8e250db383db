package org.lbw.kernel;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The rules of differentiation, for {@link Graphs#derivative}. */
final class Derivatives {
    private Derivatives() {}

    static Expr of(Expr root, Symbol symbol) {
        Map<Expr, Expr> slopes = new IdentityHashMap<>();
        for (Expr node : Graphs.inOrder(List.of(root))) {
            Expr slope = switch (node) {
                case Expr.Constant _ -> Expr.ZERO;
                case Expr.Input input -> input.symbol().equals(symbol) ? Expr.ONE : Expr.ZERO;
                case Operation operation -> {
                    List<Expr> inner = operation.operands().stream()
                            .map(operand -> Objects.requireNonNull(slopes.get(operand)))
                            .toList();
                    yield inner.stream().allMatch(one -> one.is(0)) ? Expr.ZERO : chain(operation, inner);
                }
            };
            slopes.put(node, slope);
        }
        return Objects.requireNonNull(slopes.get(root));
    }

    private static Expr chain(Operation y, List<Expr> slopes) {
        Expr a = y.operands().getFirst();
        Expr da = slopes.getFirst();
        Expr b = y.operands().get(Math.min(1, slopes.size() - 1));
        Expr db = slopes.get(Math.min(1, slopes.size() - 1));
        return switch (y.op()) {
            case NEGATE -> da.negated();
            case ABS -> a.below(0).choose(da.negated(), da);
            case SQRT -> y.choose(da.times(0.5).over(y), Expr.ZERO);
            case FLOOR, LESS, LESS_OR_EQUAL, EQUAL -> Expr.ZERO;
            case EXP -> y.times(da);
            case LOG -> da.over(a);
            case SIN -> a.cos().times(da);
            case COS -> a.sin().times(da).negated();
            case TANH -> Expr.ONE.minus(y.squared()).times(da);
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY -> da.times(b).plus(a.times(db));
            case DIVIDE -> da.minus(y.times(db)).over(b);
            case MIN -> a.atMost(b).choose(da, db);
            case MAX -> b.atMost(a).choose(da, db);
            case POWER ->
                a.choose(
                        y.times(b.times(da).over(a).plus(a.log().times(db))),
                        b.equalTo(Expr.ONE).times(da));
            case ATAN2 -> b.times(da).minus(a.times(db)).over(a.squared().plus(b.squared()));
            case FMA -> da.times(b).plus(a.times(db)).plus(slopes.getLast());
            case SELECT -> a.choose(db, slopes.getLast());
            case LOOKUP -> ofTable(y.table().orElseThrow(), y.operands(), slopes);
        };
    }

    private static Expr ofTable(Interpolant table, List<Expr> operands, List<Expr> slopes) {
        return Expr.sum(IntStream.range(0, table.axes())
                .mapToObj(axis ->
                        table.slope(axis).at(operands.subList(0, table.axes())).times(slopes.get(axis)))
                .toList());
    }
}
