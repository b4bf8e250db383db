package org.lbw.kernel;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operation on other expressions. Operations compare by identity, since comparing whole graphs is slow. */
public final class Operation implements Expr {
    private final Op op;
    private final List<Expr> operands;
    private final @Nullable Interpolant table;

    /** Makes exactly this node; {@link Expr#apply} also folds constants. */
    public Operation(Op op, List<Expr> operands) {
        this(op, operands, null);
    }

    /** Makes exactly this {@link Op#LOOKUP}; {@link Interpolant#at(List)} also folds constants. */
    public Operation(Interpolant table, List<Expr> operands) {
        this(Op.LOOKUP, operands, table);
    }

    private Operation(Op op, List<Expr> operands, @Nullable Interpolant table) {
        if (op == Op.LOOKUP && table == null) {
            throw new IllegalArgumentException("a lookup needs its table: copy one by Operation.with");
        }
        if (operands.size() != op.arity()) {
            throw new IllegalArgumentException(op + " takes " + op.arity() + " operands, not " + operands.size());
        }
        this.op = op;
        this.operands = List.copyOf(operands);
        this.table = table;
    }

    /** The same operation on other operands, with no constant folded. */
    public Operation with(List<Expr> others) {
        return new Operation(op, others, table);
    }

    /** What a {@link Op#LOOKUP} reads; empty for any other operation. */
    public Optional<Interpolant> table() {
        return Optional.ofNullable(table);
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
