package org.lbw.studies.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lbw.model.problem.Problem;
import org.lbw.studies.internal.model.Variation;

/**
 * What one variation contributes to the grid of runs.
 *
 * @param rows the values that go together, one for each name
 * @param faults why some of the rows cannot be run, whatever the case
 * @param notes warnings about how the values were read
 */
record Axis(
        Variation source,
        List<String> names,
        List<List<String>> rows,
        Map<List<String>, Problem> faults,
        List<Problem> notes) {
    Axis(Variation source, List<String> names, List<List<String>> rows) {
        this(source, names, rows, Map.of(), List.of());
    }

    Optional<Problem> fault(Map<String, String> point) {
        return Optional.ofNullable(faults.get(names.stream().map(point::get).toList()));
    }
}
