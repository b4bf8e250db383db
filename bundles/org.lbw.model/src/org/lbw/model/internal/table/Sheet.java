package org.lbw.model.internal.table;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The rows and comments of a file, cut at the separator that suits it best. */
record Sheet(String file, char separator, List<Row> all) {
    /** @param score how well the first rows look under a separator; of equals the usual one counts */
    static Sheet read(byte[] bytes, String file, ToIntFunction<List<Row>> score) {
        String text = TableText.of(bytes, file);
        List<Splitter> candidates = Splitter.candidates(file, text);
        Splitter best = candidates.stream()
                .map(splitter -> Map.entry(splitter, score.applyAsInt(splitter.head(text))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        if (score.applyAsInt(best.head(text)) == 0 && text.contains("\"")) {
            // A quote that is left open may be why nothing was recognised.
            candidates.forEach(splitter -> splitter.rows(text));
        }
        List<Row> rows = best.rows(text);
        boolean isOneColumn = rows.stream().allMatch(row -> row.isComment() || row.width() < 2);
        // One column of numbers has no separator to show its language by.
        return new Sheet(file, isOneColumn ? '\n' : best.separator(), rows);
    }

    /** Those before a line, comments too. */
    List<Row> above(int line) {
        return all.stream().takeWhile(row -> row.line() < line).toList();
    }

    /** Those from a line on, without the comments. */
    List<Row> from(int line) {
        return all.stream()
                .filter(row -> row.line() >= line && !row.isComment())
                .toList();
    }

    /**
     * Whether each row starts with a name that has no heading, as R writes it. The extra cell might also come of a decimal
     * comma, or be a column that lost its name.
     */
    boolean hasRowNames(Row header, List<Row> rows) {
        if (rows.isEmpty()
                || header.cell(0).isEmpty()
                || !rows.stream().allMatch(row -> row.width() == header.width() + 1)) {
            return false;
        }
        if (header.isQuoted() && rows.stream().allMatch(Row::isQuoted)) {
            return true;
        }
        if (separator == ',' && rows.stream().anyMatch(Sheet::maySplitADecimal)) {
            return false;
        }
        return counts(rows, 0) || rows.stream().noneMatch(row -> Cells.isValue(row.cell(0)));
    }

    private static boolean maySplitADecimal(Row row) {
        return IntStream.range(2, row.width())
                .anyMatch(i -> row.cell(i - 1).matches("-?\\d+") && row.cell(i).matches("\\d+"));
    }

    /** Whether a column numbers the rows, from 0 or from 1. */
    static boolean counts(List<Row> rows, int column) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(first + i))));
    }
}
