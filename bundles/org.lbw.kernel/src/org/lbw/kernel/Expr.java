package org.lbw.kernel;

import java.util.List;

/**
 * A real number that is computed later, in every cell. Expressions are immutable and share their operands, so they form
 * a graph: walk one with {@link Graphs}, which visits a shared node once.
 *
 * <p>Building an expression folds constants and drops additions of 0 and products with 0 or 1, so a term that a case
 * does not use costs nothing.
 */
public sealed interface Expr permits Expr.Constant, Expr.Input, Operation {
    Expr ZERO = new Constant(0);
    Expr ONE = new Constant(1);

    /** A number known when the expression is built. */
    record Constant(double value) implements Expr {}

    /** The value of a symbol. */
    record Input(Symbol symbol) implements Expr {}

    static Expr of(double value) {
        return new Constant(value);
    }

    static Expr of(Symbol symbol) {
        return new Input(symbol);
    }

    static Expr apply(Op op, Expr... operands) {
        return Folding.apply(op, List.of(operands));
    }

    /** The sum of the terms, added pairwise; 0 if there are none. */
    static Expr sum(List<Expr> terms) {
        if (terms.size() < 2) {
            return terms.isEmpty() ? ZERO : terms.getFirst();
        }
        int half = terms.size() / 2;
        return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    default Expr plus(Expr other) {
        return apply(Op.ADD, this, other);
    }

    default Expr plus(double other) {
        return plus(of(other));
    }

    default Expr minus(Expr other) {
        return apply(Op.SUBTRACT, this, other);
    }

    default Expr minus(double other) {
        return minus(of(other));
    }

    default Expr times(Expr other) {
        return apply(Op.MULTIPLY, this, other);
    }

    default Expr times(double other) {
        return times(of(other));
    }

    default Expr over(Expr other) {
        return apply(Op.DIVIDE, this, other);
    }

    default Expr over(double other) {
        return over(of(other));
    }

    default Expr negated() {
        return apply(Op.NEGATE, this);
    }

    default Expr inverse() {
        return ONE.over(this);
    }

    default Expr squared() {
        return times(this);
    }

    default Expr cubed() {
        return squared().times(this);
    }

    default Expr pow(Expr exponent) {
        return apply(Op.POWER, this, exponent);
    }

    default Expr abs() {
        return apply(Op.ABS, this);
    }

    default Expr sqrt() {
        return apply(Op.SQRT, this);
    }

    default Expr floor() {
        return apply(Op.FLOOR, this);
    }

    default Expr exp() {
        return apply(Op.EXP, this);
    }

    /** The natural logarithm. */
    default Expr log() {
        return apply(Op.LOG, this);
    }

    default Expr sin() {
        return apply(Op.SIN, this);
    }

    default Expr cos() {
        return apply(Op.COS, this);
    }

    default Expr tanh() {
        return apply(Op.TANH, this);
    }

    default Expr min(Expr other) {
        return apply(Op.MIN, this, other);
    }

    default Expr max(Expr other) {
        return apply(Op.MAX, this, other);
    }

    /** 1 where this is less than the other, else 0 (also where either is NaN). */
    default Expr below(Expr other) {
        return apply(Op.LESS, this, other);
    }

    default Expr below(double other) {
        return below(of(other));
    }

    /** 1 where this is greater than the other, else 0 (also where either is NaN). */
    default Expr above(Expr other) {
        return other.below(this);
    }

    default Expr above(double other) {
        return above(of(other));
    }

    default Expr atMost(Expr other) {
        return apply(Op.LESS_OR_EQUAL, this, other);
    }

    default Expr equalTo(Expr other) {
        return apply(Op.EQUAL, this, other);
    }

    /** {@code ifTrue} where this is not 0, else {@code ifFalse}. */
    default Expr choose(Expr ifTrue, Expr ifFalse) {
        return apply(Op.SELECT, this, ifTrue, ifFalse);
    }

    /** Whether this is the constant with that value. */
    default boolean is(double value) {
        return this instanceof Constant constant && constant.value() == value;
    }
}
