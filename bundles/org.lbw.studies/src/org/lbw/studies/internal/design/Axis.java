package org.lbw.studies.internal.design;

import java.util.List;
import org.lbw.studies.internal.model.Variation;

/**
 * What one variation contributes to the grid of runs.
 *
 * @param rows the values that go together, one for each name
 */
record Axis(Variation source, List<String> names, List<List<String>> rows) {}
