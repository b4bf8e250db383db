package org.lbw.studies.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lbw.runs.internal.store.Summary;
import org.lbw.studies.internal.design.Design;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyRow;
import org.lbw.studies.internal.model.Plot;
import org.lbw.studies.internal.model.StudyFactory;

/** The numbers of one plot: a curve for each result and each combination of what else varies. Seeds are averaged. */
record Chart(StoredStudy study, Plot plot) {
    /**
     * A point of a curve.
     *
     * @param x NaN if the abscissa is a word, such as a choice
     * @param error one standard error: over the seeds if there are several, or else the run's own; 0 if unknown
     */
    record Mark(String text, double x, double y, double error) {}

    /** @param where the values of the other variations; empty if there are none */
    record Curve(String result, String where, List<Mark> marks) {}

    private static final int MOST_AUTOMATIC = 12;

    /** Those of the study; if it has none, each result that changes by more than round-off, against the first thing that varies. */
    static List<Chart> of(StoredStudy study) {
        List<Plot> plots = study.study().getPlots();
        if (plots.isEmpty() && !study.names().isEmpty()) {
            String x = study.names().stream()
                    .filter(name -> !name.equals(Design.SEED))
                    .findFirst()
                    .orElse(Design.SEED);
            List<Summary> done = study.rows().stream()
                    .filter(row -> row.status().isDone())
                    .flatMap(row -> row.summary().stream())
                    .toList();
            plots = study.resultNames().stream()
                    .filter(result -> Summary.differs(result, done))
                    .limit(MOST_AUTOMATIC)
                    .map(result -> plot(x, result))
                    .toList();
        }
        return plots.stream().map(plot -> new Chart(study, plot)).toList();
    }

    private static Plot plot(String x, String y) {
        Plot plot = StudyFactory.eINSTANCE.createPlot();
        plot.setX(x);
        plot.getY().add(y);
        return plot;
    }

    private static long distinct(List<StudyRow> rows, String name) {
        return rows.stream()
                .map(row -> row.number(name))
                .filter(OptionalDouble::isPresent)
                .distinct()
                .count();
    }

    String x() {
        return Objects.requireNonNullElse(plot.getX(), "").strip();
    }

    String title() {
        return Objects.requireNonNullElseGet(plot.getTitle(), () -> String.join(", ", plot.getY()) + " against " + x());
    }

    /** Whether neighbouring points differ in one name only, so that a line may join them. */
    boolean isJoined() {
        return along().size() == 1;
    }

    /** The variation that x belongs to, or else the first that changes it. */
    private List<String> along() {
        return study.axes().stream()
                .filter(axis -> axis.contains(x()))
                .findFirst()
                .or(() -> study.axes().stream()
                        .filter(axis -> !axis.contains(Design.SEED))
                        .filter(axis -> groups(study.rows(), without(axis)).values().stream()
                                .anyMatch(rows -> distinct(rows, x()) > 1))
                        .findFirst())
                .orElse(study.names());
    }

    private List<String> without(List<String> axis) {
        return study.names().stream()
                .filter(name -> !axis.contains(name) && !name.equals(Design.SEED))
                .toList();
    }

    private static Map<String, List<StudyRow>> groups(List<StudyRow> rows, List<String> names) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.label(names), LinkedHashMap::new, Collectors.toList()));
    }

    List<Curve> curves(List<String> results) {
        List<String> along = along();
        List<Curve> curves = new ArrayList<>();
        for (String result : results) {
            List<StudyRow> having = study.rows().stream()
                    .filter(row -> row.status().isDone() && row.number(result).isPresent())
                    .filter(row ->
                            row.values().containsKey(x()) || row.number(x()).isPresent())
                    .toList();
            groups(having, without(along))
                    .forEach((where, rows) -> curves.add(new Curve(
                            result,
                            where,
                            groups(rows, along).values().stream()
                                    .map(repeats -> mark(repeats, result))
                                    .sorted(Comparator.comparingDouble(Mark::x))
                                    .toList())));
        }
        return curves;
    }

    private Mark mark(List<StudyRow> repeats, String result) {
        double[] values = repeats.stream().map(StudyRow::run).distinct().count() == 1
                ? new double[] {repeats.getFirst().number(result).orElseThrow()}
                : repeats.stream()
                        .mapToDouble(row -> row.number(result).orElseThrow())
                        .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double error = values.length == 1
                ? repeats.getFirst()
                        .value(result)
                        .map(Summary.Value::uncertainty)
                        .orElse(0.0)
                : Math.sqrt(Arrays.stream(values)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / values.length
                        / (values.length - 1));
        double x = repeats.stream()
                .mapToDouble(row -> row.number(x()).orElse(Double.NaN))
                .average()
                .orElseThrow();
        return new Mark(repeats.getFirst().values().getOrDefault(x(), ""), x, mean, error);
    }
}
