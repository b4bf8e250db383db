package org.lbw.kernel;

/** The operations of an {@link Expr}. Comparisons give 1 or 0, and any value but 0 counts as true. */
public enum Op {
    NEGATE(1),
    ABS(1),
    SQRT(1),
    FLOOR(1),
    EXP(1),
    LOG(1),
    SIN(1),
    COS(1),
    TANH(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    MIN(2),
    MAX(2),
    POWER(2),
    /** The angle of the point (second operand, first operand), as in {@link Math#atan2}. */
    ATAN2(2),
    LESS(2),
    LESS_OR_EQUAL(2),
    EQUAL(2),
    /** a·b + c with one rounding. */
    FMA(3),
    /** The second operand where the first is true, else the third. A NaN in the other one has no effect. */
    SELECT(3),
    /** The value of an {@link Interpolant}, which alone makes such an operation. */
    LOOKUP(3);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** The number of operands. */
    public int arity() {
        return arity;
    }
}
