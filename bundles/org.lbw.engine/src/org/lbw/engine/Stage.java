package org.lbw.engine;

import java.util.List;
import org.lbw.kernel.Expr;

/**
 * Work that is done in every open cell, in any order. All reads of a cell come before its writes. A stage may read a
 * field in neighbouring cells unless it writes that field, and reads populations in the cell itself only.
 */
public interface Stage {
    /** Stores the value in the field, in every open cell. */
    Stage set(Field field, Expr value);

    /** Sends each value to the neighbour in its direction, and then applies the rules of the boundary links. */
    Stage stream(Populations populations, List<Expr> collided);

    /** Overwrites the populations of the cell. */
    Stage set(Populations populations, List<Expr> values);

    /** Adds up a term over the open cells, in a fixed order. Later stages can read the total. */
    Stage sum(Global total, Expr term);
}
