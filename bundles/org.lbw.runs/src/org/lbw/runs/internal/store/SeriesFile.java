package org.lbw.runs.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.runs.internal.io.AtomicFile;
import org.lbw.runs.internal.io.Csv;
import org.lbw.runs.internal.io.LineFile;
import org.lbw.runs.internal.plan.Column;
import org.lbw.runs.internal.run.Row;

/** {@code series.csv}. A value that does not exist yet is {@code NaN}, so that every cell reads as a number. */
final class SeriesFile implements Closeable {
    private static final int LEADING_COLUMNS = 2;

    private final Path file;
    private int width;
    private LineFile lines;

    /** Starts the file, keeping those of its whole rows, if there are any, whose step passes the test. */
    SeriesFile(Path file, List<Column> columns, LongPredicate keeps) throws IOException {
        this.file = file;
        lines = rewrite(columns, keeps);
    }

    void append(Row row, List<Column> columns) throws IOException {
        if (row.values().length != width) {
            lines.close();
            lines = rewrite(columns, _ -> true);
        }
        StringBuilder line = new StringBuilder().append(row.step()).append(',').append(row.time());
        for (double value : row.values()) {
            line.append(',').append(value);
        }
        lines.append(line.append('\n').toString());
    }

    void flush() throws IOException {
        lines.flush();
    }

    void force() throws IOException {
        lines.force();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private LineFile rewrite(List<Column> columns, LongPredicate keeps) throws IOException {
        width = columns.size();
        List<String> header = new ArrayList<>(List.of("step", "time"));
        columns.forEach(column -> header.add(column.name()));
        AtomicFile.write(file, out -> {
            out.write(Csv.line(header).getBytes(StandardCharsets.UTF_8));
            StepRows.copy(file, keeps, this::fitted, out);
        });
        return new LineFile(file);
    }

    /** A probe that is added during the run widens the table, and going back to a checkpoint may narrow it. */
    private String fitted(String row) {
        return Stream.concat(Arrays.stream(row.split(",", -1)), Stream.generate(() -> "NaN"))
                .limit(LEADING_COLUMNS + width)
                .collect(Collectors.joining(","));
    }
}
