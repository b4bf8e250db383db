package org.lbw.ui.runs.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.render.internal.figure.Graph;
import org.lbw.ui.live.internal.plot.GraphPane;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.Standing;
import org.lbw.ui.runs.internal.project.Variable;

/**
 * A result against a parameter or another result: a dot for each run, and a line through the means of the runs that
 * share an abscissa.
 *
 * @param each what has a curve for each of its values
 */
record ResultCurves(Variable across, Variable up, Optional<Variable> each) {
    /** More curves than colours cannot be told apart. */
    static final int MOST_CURVES = 16;

    GraphPane.Content of(List<RunEntry> all) {
        List<RunEntry> runs = all.stream()
                .filter(run -> run.standing().isDone() || run.standing() == Standing.STOPPED)
                .filter(run ->
                        Double.isFinite(up.number(run)) && !across.identity(run).equals(""))
                .toList();
        // Values that are no numbers, such as shapes, are counted from 1.
        List<String> names = runs.stream().anyMatch(run -> Double.isNaN(across.number(run)))
                ? runs.stream().map(across::text).distinct().toList()
                : List.of();
        ToDoubleFunction<RunEntry> x = names.isEmpty() ? across::number : run -> names.indexOf(across.text(run)) + 1;
        Collection<List<RunEntry>> curves = runs.stream()
                .sorted(each.map(Variable::order).orElse((_, _) -> 0))
                .collect(Collectors.groupingBy(
                        run -> each.map(variable -> variable.identity(run)).orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        if (curves.size() > MOST_CURVES) {
            return new GraphPane.Content(
                    "",
                    "",
                    List.of(),
                    each.orElseThrow().name() + " has " + curves.size()
                            + " values, too many for a curve each.\nChoose another, or filter the runs.");
        }
        List<Graph.Line> lines = new ArrayList<>();
        int colour = 0;
        for (List<RunEntry> curve : curves) {
            String label = each.map(variable -> variable.name() + " = " + variable.text(curve.getFirst()))
                    .orElse("");
            if (names.isEmpty()) {
                means(curve, x, colour).ifPresent(lines::add);
            }
            List<RunEntry> dots =
                    curve.stream().sorted(Comparator.comparingDouble(x)).toList();
            lines.add(new Graph.Line(
                    label,
                    dots.stream().mapToDouble(x).toArray(),
                    dots.stream().mapToDouble(up::number).toArray(),
                    Graph.Style.DOTS,
                    colour++));
        }
        String key = IntStream.range(0, names.size())
                .mapToObj(i -> i + 1 + " " + names.get(i))
                .collect(Collectors.joining(", ", ": ", ""));
        return new GraphPane.Content(
                across.caption() + (names.isEmpty() ? "" : key),
                up.caption(),
                lines,
                "No run has a value of both yet.");
    }

    private Optional<Graph.Line> means(List<RunEntry> curve, ToDoubleFunction<RunEntry> x, int colour) {
        Map<Double, Double> means = curve.stream()
                .collect(Collectors.groupingBy(x::applyAsDouble, TreeMap::new, Collectors.averagingDouble(up::number)));
        return Optional.of(new Graph.Line("", array(means.keySet()), array(means.values()), Graph.Style.SOLID, colour))
                .filter(_ -> means.size() > 1 && across.kind() == Variable.Kind.PARAMETER);
    }

    private static double[] array(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
