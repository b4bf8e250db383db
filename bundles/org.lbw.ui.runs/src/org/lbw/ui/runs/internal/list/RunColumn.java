package org.lbw.ui.runs.internal.list;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lbw.runs.internal.store.Summary;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.Variable;

/**
 * A column of the Runs view.
 *
 * @param name what a filter calls it
 * @param number NaN for a run that has none there
 */
record RunColumn(
        String name,
        String title,
        String help,
        boolean isNumber,
        Function<RunEntry, String> text,
        ToDoubleFunction<RunEntry> number) {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    static final RunColumn RUN = ofText("Run", "The name of the run's folder", RunEntry::name);
    static final RunColumn STATUS =
            ofText("Status", "Where the run stands", run -> run.standing().word());
    static final RunColumn WARNINGS = ofText(
            "Warnings",
            "The kinds of the run's warnings; select the run to read them",
            run -> run.warnings().stream().map(Summary.Warning::kind).distinct().collect(Collectors.joining(", ")));
    static final RunColumn STEERED = ofText(
            "Steered",
            "What was changed while the run went on. The parameters' columns have the last values",
            RunEntry::steering);
    static final RunColumn VERSION = ofText(
            "Version",
            "What computed the run, if that is not the installed program or plugin",
            RunEntry::otherVersions);
    static final RunColumn NOTE = ofText(
            "Note", "What you have written about the run", run -> run.note().replaceAll("\\s+", " "));
    static final RunColumn CASE = ofText(
            "Case",
            "The title of the case",
            run -> run.summary().map(summary -> summary.setup().title()).orElse(""));
    static final RunColumn STEPS = new RunColumn(
            "steps",
            "Steps",
            "The steps done",
            true,
            run -> run.summary()
                    .map(summary -> String.format(Locale.ROOT, "%,d", summary.steps()))
                    .orElse(""),
            run -> run.summary().map(summary -> (double) summary.steps()).orElse(Double.NaN));
    static final RunColumn STARTED = new RunColumn(
            "started",
            "Started",
            "When the run began, in local time",
            false,
            run -> started(run).map(MINUTE::format).orElse(""),
            run -> started(run).map(start -> (double) start.getEpochSecond()).orElse(Double.NaN));

    static RunColumn of(Variable variable) {
        String kind = variable.kind() == Variable.Kind.RESULT ? "The result " : "The parameter ";
        return new RunColumn(
                variable.name(),
                variable.caption().replace(" [", "\n["),
                kind + variable.name(),
                true,
                variable::text,
                variable::number);
    }

    /** Sorts runs. Numbers go by value, also within names, and runs without a value come last either way. */
    List<RunEntry> sorted(List<RunEntry> runs, boolean isRising) {
        record Keyed(RunEntry run, double number, String text) {}
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
        return runs.stream()
                .map(run -> {
                    double value = number.applyAsDouble(run);
                    return new Keyed(run, value, Double.isNaN(value) ? padded(text.apply(run)) : "");
                })
                .sorted(Comparator.<Keyed, Boolean>comparing(key -> Double.isNaN(key.number())
                                && key.text().length() <= (key.text().equals("–") ? 1 : 0))
                        .thenComparing(isRising ? order : order.reversed()))
                .map(Keyed::run)
                .toList();
    }

    private static String padded(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
    }

    private static RunColumn ofText(String title, String help, Function<RunEntry, String> text) {
        return new RunColumn(title.toLowerCase(Locale.ROOT), title, help, false, text, _ -> Double.NaN);
    }

    private static Optional<Instant> started(RunEntry run) {
        try {
            return run.summary().map(summary -> Instant.parse(summary.setup().started()));
        } catch (DateTimeParseException edited) {
            return Optional.empty();
        }
    }
}
