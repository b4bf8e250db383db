package org.lbw.ui.live.internal.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lbw.render.internal.figure.Graph;
import org.lbw.runs.internal.io.AtomicFile;
import org.lbw.runs.internal.io.Csv;

/** Curves as CSV files. */
final class CurveFiles {
    private static final long MOST_BYTES = 32 << 20;

    private CurveFiles() {}

    /**
     * Reads a curve for each column but the first, which is the abscissa. A first row of names and lines that start
     * with # may be there. Commas, semicolons, tabs or spaces separate the cells, and empty ones are left out.
     */
    static List<Graph.Line> read(Path file) throws IOException {
        List<Cells> rows = rows(file);
        boolean hasNames = !rows.isEmpty() && !isNumber(rows.getFirst().texts().getFirst());
        List<Cells> data = rows.subList(hasNames ? 1 : 0, rows.size());
        int width = data.stream().mapToInt(row -> row.texts().size()).max().orElse(0);
        if (width < 2) {
            throw new IOException(file + " holds no curve. It needs rows of two numbers or more, the abscissa first.");
        }
        List<Graph.Line> lines = new ArrayList<>();
        for (int column = 1; column < width; column++) {
            String name = hasNames ? rows.getFirst().text(column) : "";
            lines.add(column(
                    file, data, column, name.isEmpty() ? file.getFileName() + (width > 2 ? " " + column : "") : name));
        }
        return lines;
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

    private record Cells(long line, List<String> texts) {
        String text(int column) {
            return column < texts.size() ? texts.get(column) : "";
        }
    }

    private static List<Cells> rows(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new IOException(file + " is too large for a reference curve. Thin it to under 32 MB.");
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        String sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        Optional<String> separator =
                Stream.of(";", "\t", ",").filter(sample::contains).findFirst();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.orElse(" "))
                .setCommentMarker('#')
                .setTrim(true)
                .get();
        List<Cells> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> texts = record.stream()
                        .filter(cell -> separator.isPresent() || !cell.isEmpty())
                        .toList();
                if (!texts.stream().allMatch(String::isEmpty)) {
                    rows.add(new Cells(parser.getCurrentLineNumber(), texts));
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(file + " is not a CSV file: " + e.getMessage(), e);
        }
        return rows;
    }

    private static Graph.Line column(Path file, List<Cells> data, int column, String name) throws IOException {
        List<Cells> having =
                data.stream().filter(row -> !row.text(column).isEmpty()).toList();
        double[] x = new double[having.size()];
        double[] y = new double[having.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = number(file, having.get(i), 0);
            y[i] = number(file, having.get(i), column);
        }
        return new Graph.Line(name, x, y, x.length > 60 ? Graph.Style.DASHED : Graph.Style.DOTS, 0);
    }

    private static double number(Path file, Cells row, int column) throws IOException {
        String text = row.text(column);
        if (!isNumber(text)) {
            String shown = text.substring(0, Math.min(text.length(), 30));
            throw new IOException(
                    file + ":" + row.line() + ": '" + shown + "' is not a number. Write numbers as 0.25 or 1e-3.");
        }
        return Double.parseDouble(text);
    }

    private static boolean isNumber(String text) {
        return text.matches("NaN|[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    }
}
