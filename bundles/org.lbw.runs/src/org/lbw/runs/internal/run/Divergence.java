package org.lbw.runs.internal.run;

import java.util.List;
import org.lbw.engine.Cell;

/**
 * Where and why a run blew up.
 *
 * @param position the cell's centre in case units, with a coordinate for each dimension
 * @param message names the step, the place, the likely cause and a remedy
 */
public record Divergence(long step, Cell cell, List<Double> position, String message) {}
