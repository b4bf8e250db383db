package org.lbw.kernel;

import java.util.List;

/** An operation on other expressions. Operations compare by identity, since comparing whole graphs is slow. */
public final class Operation implements Expr {
    private final Op op;
    private final List<Expr> operands;

    /** Makes exactly this node; {@link Expr#apply} also folds constants. */
    public Operation(Op op, List<Expr> operands) {
        if (operands.size() != op.arity()) {
            throw new IllegalArgumentException(op + " takes " + op.arity() + " operands, not " + operands.size());
        }
        this.op = op;
        this.operands = List.copyOf(operands);
    }

    /** What is done with the operands. */
    public Op op() {
        return op;
    }

    /** As many as the {@linkplain Op#arity() arity}. */
    public List<Expr> operands() {
        return operands;
    }
}
