package org.lbw.ui.runs.internal.list;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.Variable;

/**
 * The rows and columns that the Runs view shows. It has no widgets.
 *
 * @param groups with the runs that pass the filter, in order
 * @param complaint about the filter; empty if there is none
 */
record Listing(List<RunGroup> groups, List<Line> lines, List<RunColumn> columns, String complaint) {
    /** More would make a table that nobody reads, and that is slow to draw. */
    private static final int MOST_VARIABLES = 60;

    /** A run, or without one the heading of its group. */
    record Line(RunGroup group, Optional<RunEntry> run) {
        /** What stays the same of it from one listing to the next. */
        Object key() {
            return List.of(group.folder(), run.map(RunEntry::folder));
        }
    }

    /** What the user has chosen. */
    static final class Choices {
        Optional<Path> group = Optional.empty();
        String filter = "";

        /** The help of the column to sort by, which tells a parameter from a result of its name; empty for none. */
        String sortedBy = "";

        boolean isRising = true;
        boolean showsConstants;
        final Set<Path> collapsed = new HashSet<>();
    }

    static Listing of(List<RunGroup> chosen, Choices choices) {
        List<RunEntry> runs = runsOf(chosen);
        List<RunColumn> known = Stream.concat(
                        Stream.concat(Variable.parametersOf(runs).stream(), Variable.resultsOf(runs).stream())
                                .map(RunColumn::of),
                        Stream.of(
                                RunColumn.RUN,
                                RunColumn.STATUS,
                                RunColumn.WARNINGS,
                                RunColumn.STEERED,
                                RunColumn.VERSION,
                                RunColumn.NOTE,
                                RunColumn.CASE,
                                RunColumn.STEPS,
                                RunColumn.STARTED))
                .toList();
        Filter filter = Filter.parse(choices.filter, known);
        Optional<RunColumn> order = known.stream()
                .filter(column -> column.help().equals(choices.sortedBy))
                .findFirst();
        List<RunGroup> groups = new ArrayList<>();
        List<RunGroup> whole = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (RunGroup group : chosen) {
            List<RunEntry> passing = group.runs().stream()
                    .filter(run -> filter.passes(group, run))
                    .toList();
            if (!passing.isEmpty()) {
                RunGroup shown = new RunGroup(
                        group.folder(),
                        group.title(),
                        group.study(),
                        order.map(column -> column.sorted(passing, choices.isRising))
                                .orElse(passing));
                groups.add(shown);
                whole.add(group);
                lines.add(new Line(shown, Optional.empty()));
                if (!choices.collapsed.contains(group.folder())) {
                    shown.runs().forEach(run -> lines.add(new Line(shown, Optional.of(run))));
                }
            }
        }
        whole.removeIf(group -> choices.collapsed.contains(group.folder()));
        return new Listing(groups, lines, columns(whole, choices.showsConstants), filter.complaint());
    }

    List<RunEntry> runs() {
        return runsOf(groups);
    }

    private static List<RunEntry> runsOf(List<RunGroup> groups) {
        return groups.stream().flatMap(group -> group.runs().stream()).toList();
    }

    /** A parameter has a column if it tells the runs of some open group apart. */
    private static List<RunColumn> columns(List<RunGroup> groups, boolean showsConstants) {
        List<RunEntry> runs = runsOf(groups);
        List<RunColumn> columns = new ArrayList<>(List.of(RunColumn.RUN, RunColumn.STATUS));
        Predicate<RunColumn> isUsed = column ->
                runs.stream().anyMatch(run -> !column.text().apply(run).isEmpty());
        Stream.of(RunColumn.WARNINGS, RunColumn.STEERED, RunColumn.NOTE)
                .filter(isUsed)
                .forEach(columns::add);
        Stream<Variable> parameters = Variable.parametersOf(runs).stream()
                .filter(parameter ->
                        showsConstants || groups.stream().anyMatch(group -> parameter.variesIn(group.runs())));
        Stream.concat(parameters, Variable.resultsOf(runs).stream())
                .limit(MOST_VARIABLES)
                .map(RunColumn::of)
                .forEach(columns::add);
        Stream.of(RunColumn.STEPS, RunColumn.STARTED, RunColumn.CASE, RunColumn.VERSION)
                .filter(isUsed)
                .forEach(columns::add);
        return columns;
    }
}
