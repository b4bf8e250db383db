package org.lbw.ui.live.internal.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.InputException;
import org.lbw.render.internal.figure.Graph;
import org.lbw.runs.internal.io.AtomicFile;
import org.lbw.runs.internal.io.Csv;
import org.lbw.runs.internal.io.TextTable;

/** Curves as CSV files. */
final class CurveFiles {
    private CurveFiles() {}

    /** Reads a curve for each column but the first, which is the abscissa. A row of names may stand above the numbers, and empty cells are left out. */
    static List<Graph.Line> read(Path file) throws IOException {
        try {
            TextTable table = TextTable.read(file, cells -> isData(cells) ? 1 : 0);
            int width = table.rows().stream()
                    .mapToInt(row -> row.cells().size())
                    .max()
                    .orElse(0);
            if (width < 2) {
                throw new IOException(
                        file + " holds no curve. It needs rows of two numbers or more, the abscissa first.");
            }
            List<Graph.Line> lines = new ArrayList<>();
            for (int column = 1; column < width; column++) {
                String name = name(table, column);
                lines.add(column(
                        table, column, name.isEmpty() ? file.getFileName() + (width > 2 ? " " + column : "") : name));
            }
            return lines;
        } catch (InputException fault) {
            throw new IOException(fault.getMessage(), fault);
        }
    }

    /** Writes a row for each abscissa that any line has, and a column for each line. */
    static void write(Graph graph, Path file) throws IOException {
        List<Graph.Line> lines = graph.lines();
        Map<Double, String[]> rows = new TreeMap<>();
        for (int column = 0; column < lines.size(); column++) {
            Graph.Line line = lines.get(column);
            for (int i = 0; i < line.x().length; i++) {
                String[] row = rows.computeIfAbsent(
                        line.x()[i], _ -> Collections.nCopies(lines.size(), "").toArray(String[]::new));
                row[column] = Double.toString(line.y()[i]);
            }
        }
        StringBuilder text = new StringBuilder(Csv.line(Stream.concat(
                        Stream.of(graph.across().caption()), lines.stream().map(Graph.Line::label))
                .toList()));
        rows.forEach((x, row) ->
                text.append(x).append(',').append(String.join(",", row)).append('\n'));
        AtomicFile.write(file, text.toString());
    }

    /** A row that starts with a number is data even if its other cells are at fault, so that they are reported. */
    private static boolean isData(List<String> cells) {
        return cells.size() > 1
                && isNumber(cells.getFirst())
                && cells.stream().noneMatch(cell -> cell.matches(".*[;\\t ].*"));
    }

    private static String name(TextTable table, int column) {
        return table.titles().isEmpty() ? "" : table.titles().getLast().cell(column);
    }

    private static Graph.Line column(TextTable table, int column, String name) {
        List<TextTable.Row> having =
                table.rows().stream().filter(row -> !row.cell(column).isEmpty()).toList();
        double[] x = having.stream().mapToDouble(row -> number(table, row, 0)).toArray();
        double[] y =
                having.stream().mapToDouble(row -> number(table, row, column)).toArray();
        return new Graph.Line(name, x, y, x.length > 60 ? Graph.Style.DASHED : Graph.Style.DOTS, 0);
    }

    private static double number(TextTable table, TextTable.Row row, int column) {
        String text = table.value(row, column);
        if (!isNumber(text)) {
            throw table.refusal(row, Spelling.quote(text) + " is not a number.", "Write numbers as 0.25 or 1e-3.");
        }
        return Double.parseDouble(text);
    }

    private static boolean isNumber(String text) {
        return text.equals("NaN") || TextTable.isNumber(text);
    }
}
