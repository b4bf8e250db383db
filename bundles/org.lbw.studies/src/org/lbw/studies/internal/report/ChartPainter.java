package org.lbw.studies.internal.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Graph;
import org.lbw.render.internal.figure.Ticks;
import org.lbw.studies.internal.model.Plot;

/** Draws a chart whose abscissas are numbers. */
final class ChartPainter {
    static final int WIDTH = 560;
    private static final int HEIGHT = 380;

    /** More curves than this cannot be told apart, and are drawn as dots in one colour for each result. */
    private static final int MOST_CURVES = 12;

    private final Chart chart;
    private final List<Graph.Line> lines = new ArrayList<>();

    private ChartPainter(Chart chart) {
        this.chart = chart;
    }

    /** Empty if the axes can show no point. */
    static Optional<BufferedImage> draw(Chart chart) {
        return new ChartPainter(chart).draw();
    }

    private Optional<BufferedImage> draw() {
        Plot plot = chart.plot();
        List<Chart.Curve> curves = chart.curves(plot.getY());
        boolean isCrowded = curves.size() > MOST_CURVES;
        Set<String> labelled = new HashSet<>();
        for (int i = 0; i < curves.size(); i++) {
            Chart.Curve curve = curves.get(i);
            int colour = isCrowded ? plot.getY().indexOf(curve.result()) : i;
            String label = isCrowded
                    ? curve.result()
                    : label(curve, plot.getY().size() + plot.getReferences().size() > 1);
            add(labelled.add(label) ? label : "", curve.marks(), Graph.Style.DOTS, colour);
            if (chart.isJoined() && !isCrowded && plot.getReferences().isEmpty()) {
                add("", curve.marks(), Graph.Style.SOLID, colour);
            }
            curve.marks().stream().filter(mark -> mark.error() > 0).forEach(mark -> addBar(mark, colour));
        }
        List<Chart.Curve> references = chart.curves(plot.getReferences());
        for (int i = 0; i < references.size(); i++) {
            String label = references.get(i).result();
            add(labelled.add(label) ? label : "", references.get(i).marks(), Graph.Style.DASHED, i);
        }
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        String up = plot.getY().size() == 1 ? plot.getY().getFirst() : "";
        Graph graph = new Graph(
                scale(Ticks.caption(chart.x(), chart.study().unit(chart.x())), Graph.Line::x, plot.isLogX()),
                scale(Ticks.caption(up, chart.study().unit(plot.getY().getFirst())), Graph.Line::y, plot.isLogY()),
                lines);
        return Optional.of(graph.draw("", Theme.PAPER, WIDTH, HEIGHT, 2).image());
    }

    static String label(Chart.Curve curve, boolean needsResult) {
        return Stream.of(needsResult ? curve.result() : "", curve.where())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void addBar(Chart.Mark mark, int colour) {
        add(
                "",
                Stream.of(-1, 1)
                        .map(side -> new Chart.Mark("", mark.x(), mark.y() + side * mark.error(), 0))
                        .toList(),
                Graph.Style.SOLID,
                colour);
    }

    private void add(String label, List<Chart.Mark> marks, Graph.Style style, int colour) {
        List<Chart.Mark> shown = marks.stream()
                .filter(mark -> canShow(mark.x(), chart.plot().isLogX())
                        && canShow(mark.y(), chart.plot().isLogY()))
                .toList();
        if (!shown.isEmpty()) {
            lines.add(new Graph.Line(
                    label,
                    shown.stream().mapToDouble(Chart.Mark::x).toArray(),
                    shown.stream().mapToDouble(Chart.Mark::y).toArray(),
                    style,
                    colour));
        }
    }

    private static boolean canShow(double value, boolean isLogarithmic) {
        return Math.abs(value) < 1e300 && (value > 1e-300 || !isLogarithmic);
    }

    private Graph.Scale scale(String caption, Function<Graph.Line, double[]> coordinates, boolean isLogarithmic) {
        DoubleSummaryStatistics all =
                lines.stream().map(coordinates).flatMapToDouble(Arrays::stream).summaryStatistics();
        ValueRange range = isLogarithmic
                ? new ValueRange(
                        Math.pow(10, Math.ceil(Math.log10(all.getMin())) - 1),
                        Math.pow(10, Math.floor(Math.log10(all.getMax())) + 1))
                : ValueRange.around(all.getMin(), all.getMax()).padded(0.05);
        return new Graph.Scale(caption, range, isLogarithmic);
    }
}
