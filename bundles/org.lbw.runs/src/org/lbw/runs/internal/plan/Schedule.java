package org.lbw.runs.internal.plan;

import java.util.OptionalLong;

/**
 * When a run measures, writes and ends, in steps.
 *
 * @param lastStep empty if the run goes on until it converges or is stopped
 * @param framesEvery 0 if only the last state is written
 */
public record Schedule(OptionalLong lastStep, long seriesEvery, long framesEvery) {}
