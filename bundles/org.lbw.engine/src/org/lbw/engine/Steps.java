package org.lbw.engine;

import org.lbw.kernel.Expr;

/** A list of work that is done in order. Each item sees all that the earlier ones wrote. */
public interface Steps {
    /** Appends a stage. The name is for messages. */
    Stage stage(String name);

    /** Appends an assignment, whose value may depend on globals and the step count only. */
    void update(Global global, Expr value);

    /** Appends a loop, which runs while a condition on globals is not 0, but at most {@code limit} times. */
    Steps repeatWhile(Expr condition, int limit);
}
