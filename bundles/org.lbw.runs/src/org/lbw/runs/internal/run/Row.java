package org.lbw.runs.internal.run;

/**
 * One row of the series.
 *
 * @param values one for each of the columns at that step; not to be changed
 */
public record Row(long step, double time, double[] values) {}
