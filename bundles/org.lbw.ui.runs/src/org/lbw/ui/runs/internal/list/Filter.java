package org.lbw.ui.runs.internal.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lbw.model.internal.source.Spelling;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.Variable;

/**
 * What is typed above the runs: words, each of which must occur, and comparisons such as {@code Re>=20}.
 *
 * @param complaint what could not be understood; empty if all was
 */
record Filter(List<java.util.function.BiPredicate<RunGroup, RunEntry>> tests, String complaint) {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]+)(<=|>=|!=|==?|<|>)(.*)");

    static Filter parse(String text, List<RunColumn> columns) {
        List<java.util.function.BiPredicate<RunGroup, RunEntry>> tests = new ArrayList<>();
        String complaint = "";
        for (String term :
                text.strip().replaceAll("\\s*(<=|>=|!=|==?|<|>)\\s*", "$1").split("\\s+")) {
            Matcher comparison = COMPARISON.matcher(term);
            if (!comparison.matches()) {
                tests.add((group, run) -> term.isEmpty() || mentions(group, run, term.toLowerCase(Locale.ROOT)));
                continue;
            }
            String name = comparison.group(1);
            Optional<RunColumn> column = Stream.concat(
                            columns.stream().filter(one -> one.name().equals(name)),
                            columns.stream().filter(one -> one.name().equalsIgnoreCase(name)))
                    .findFirst();
            if (column.isEmpty()) {
                complaint = "No run has '" + name + "'."
                        + Spelling.nearest(
                                        name,
                                        columns.stream().map(RunColumn::name).toList())
                                .map(near -> " Did you mean '" + near + "'?")
                                .orElse("");
                tests.add((_, _) -> false);
            } else if (!comparison.group(3).isEmpty()) {
                tests.add((_, run) -> holds(column.get(), run, comparison.group(2), comparison.group(3)));
            }
        }
        return new Filter(tests, complaint);
    }

    boolean passes(RunGroup group, RunEntry run) {
        return tests.stream().allMatch(test -> test.test(group, run));
    }

    private static boolean mentions(RunGroup group, RunEntry run, String word) {
        return Stream.concat(
                        Stream.of(
                                run.name(),
                                run.standing().word(),
                                run.note(),
                                run.reason(),
                                group.title(),
                                RunColumn.CASE.text().apply(run)),
                        run.varied().values().stream())
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(word));
    }

    /** A number equals what is typed also if it is shown so. */
    private static boolean holds(RunColumn column, RunEntry run, String operator, String operand) {
        String text = column.text().apply(run);
        double value = column.number().applyAsDouble(run);
        double bound = column.isNumber() ? Variable.parse(operand) : Double.NaN;
        if (text.isEmpty() || Double.isNaN(value) && !Double.isNaN(bound)) {
            return false;
        }
        int order = Double.isNaN(bound)
                ? text.compareToIgnoreCase(operand)
                : Variable.parse(text) == bound ? 0 : Double.compare(value, bound);
        return switch (operator) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "!=" -> order != 0;
            default -> order == 0;
        };
    }
}
