package org.lbw.runs.internal.run;

import org.lbw.model.Caveat;

/**
 * An expectation, checked. For a table, the numbers are those of the point that fits worst.
 *
 * @param reference NaN if the expectation gives only bounds
 * @param lowest the least value that passes, which may be minus infinity
 * @param at the abscissa of a table's point; else NaN
 */
public record Verdict(
        String result,
        String unit,
        double value,
        double reference,
        double lowest,
        double highest,
        double at,
        String source,
        Caveat caveat) {
    public boolean passes() {
        return value >= lowest && value <= highest;
    }

    /** How far from the reference a value may be; NaN without one. */
    public double tolerance() {
        return Math.min(highest - reference, reference - lowest);
    }
}
