package org.lbw.model.internal.table;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lbw.model.internal.source.Spelling;

/** A table of numbers in two columns or more, with or without a header. */
public final class NumberTable {
    /** What is left in one cell of several numbers, if a row is cut at the wrong separator. */
    private static final Pattern UNCUT = Pattern.compile("[-+\\d.eE:;,| ]++");

    private static final Pattern DIGIT_FIRST = Pattern.compile("^[-+]?[.,]?\\d");

    private final TextTable text;
    private final List<Integer> columns;

    private NumberTable(TextTable text) {
        this.text = text;
        int width = text.rows().stream().mapToInt(Row::width).max().orElse(0);
        List<Integer> filled = IntStream.range(0, width)
                .filter(i -> !text.heading(i).name().isEmpty()
                        || text.rows().stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .boxed()
                .toList();
        // The index of a pandas Series is its argument.
        columns = filled.size() == 2
                ? filled
                : filled.stream().filter(i -> !text.isIndex(i)).toList();
    }

    /** The content of a table's file, within the limits. */
    public static byte[] bytes(Path path) {
        return TableText.bytes(path);
    }

    /** @throws InputException if it is no table, or has no two columns of numbers */
    public static NumberTable read(byte[] bytes, String file) {
        Sheet sheet = Sheet.read(
                bytes,
                file,
                rows -> rows.stream()
                        .mapToInt(row -> isData(row) ? 1000 : isNearlyData(row) ? 1 : 0)
                        .sum());
        Row first = firstRow(sheet)
                .orElseThrow(() -> TableText.refusal(
                        file, 0, "the table holds no curve.", "It needs rows of two numbers or more, in columns."));
        List<Row> above = headers(sheet, first);
        if (above.isEmpty()) {
            return new NumberTable(withoutNames(sheet, first));
        }
        boolean hasUnits = above.size() == 2
                && above.getFirst().cells().stream()
                        .allMatch(cell -> Heading.unitIn(cell).isPresent());
        return new NumberTable(
                hasUnits
                        ? new TextTable(sheet, above.getLast(), Optional.of(above.getFirst()))
                        : new TextTable(sheet, above.getFirst(), Optional.empty()));
    }

    private static boolean isData(Row row) {
        return !row.isComment()
                && row.cells().stream().filter(Cells::isValue).count() >= 2
                && row.cells().stream()
                        .allMatch(cell ->
                                Cells.isValue(cell) || !UNCUT.matcher(cell).matches() || cell.equals("-"));
    }

    /** Such as one with a unit in each cell. */
    private static boolean isNearlyData(Row row) {
        return !row.isComment()
                && row.cells().stream().filter(DIGIT_FIRST.asPredicate()).count() >= 2;
    }

    /** Rows with a number that stand just above the first sound one are data at fault, which must not pass as titles. */
    private static Optional<Row> firstRow(Sheet sheet) {
        List<Row> rows = sheet.from(0);
        return IntStream.range(0, rows.size())
                .filter(i -> isData(rows.get(i)))
                .boxed()
                .findFirst()
                .map(sound -> {
                    int first = sound;
                    while (first > 0 && isFaultyData(rows.get(first - 1), rows.get(sound))) {
                        first--;
                    }
                    return rows.get(first);
                })
                .or(() -> rows.stream().filter(NumberTable::isNearlyData).findFirst());
    }

    private static boolean isFaultyData(Row row, Row sound) {
        return Cells.isValue(row.cell(0))
                || (row.width() == sound.width()
                        && !isSeriesHeader(row)
                        && (isNearlyData(row) || row.cells().stream().anyMatch(Cells::isValue)));
    }

    /**
     * The nearest two rows that may be a header or a row of units, the nearer first. Between spaces any words make cells, so
     * only there is a comment as likely as another line, and a longer line a title.
     */
    private static List<Row> headers(Sheet sheet, Row first) {
        boolean isSpaced = sheet.separator() == ' ';
        List<Row> all = sheet.above(first.line()).reversed().stream()
                .map(row -> TextTable.aligned(sheet, row))
                .filter(row -> isHeader(row, first) && !(isSpaced && row.width() > first.width()))
                .toList();
        boolean takesComments = isSpaced || all.stream().allMatch(Row::isComment);
        return all.stream()
                .filter(row -> takesComments || !row.isComment())
                .limit(2)
                .toList();
    }

    /** That of a pandas Series without a name. */
    private static boolean isSeriesHeader(Row row) {
        return row.width() == 2 && row.cell(1).equals("0") && !Cells.isValue(row.cell(0));
    }

    private static boolean isHeader(Row row, Row first) {
        boolean fits =
                row.isComment() ? row.width() == first.width() : row.width() >= first.width() - 1 && row.width() > 1;
        return fits && (isSeriesHeader(row) || row.cells().stream().noneMatch(Numeral::isNumber));
    }

    /** pandas numbers the columns that have no names, and such a header looks like a row. */
    private static TextTable withoutNames(Sheet sheet, Row first) {
        List<Row> rows = sheet.from(first.line());
        int index = first.cell(0).isEmpty() ? 1 : 0;
        boolean isNumbered = rows.size() > 2
                && IntStream.range(index, first.width())
                        .allMatch(i -> first.cell(i).equals(Integer.toString(i - index)));
        if (isNumbered && (index == 1 || rows.get(1).cell(0).matches("0[.,]0*+(?:[eE].*)?"))) {
            return new TextTable(
                    sheet,
                    first.with(first.cells().stream()
                            .map(cell -> cell.isEmpty() ? "" : "column " + cell)
                            .toList()),
                    Optional.empty());
        }
        TextTable table = new TextTable(sheet, new Row(first.line() - 1, List.of(), false, false), Optional.empty());
        if (isNumbered
                && sheet.separator() != ' '
                && rows.stream().skip(1).allMatch(row -> row.cell(0).contains("."))) {
            table.note(
                    "numbered",
                    first,
                    "this line is read as a row, but may be the header that pandas gives to columns without names.",
                    "Write names in it if so, and else write its 0 as 0.0.");
        }
        return table;
    }

    public TextTable text() {
        return text;
    }

    /** The places of the columns, but for an index and those that are blank. */
    public List<Integer> columns() {
        return columns;
    }

    /**
     * The number in a cell. A percentage is a hundredth, unless the heading says [%]; true is 1 and false is 0.
     *
     * @throws InputException if it holds anything else
     */
    public double number(Row row, int column) {
        String cell = row.cell(column);
        Optional<Numeral> numeral = text.number(row, column);
        if (numeral.isPresent() && Double.isFinite(numeral.get().value())) {
            boolean isScaled =
                    numeral.get().isPercent() && !text.heading(column).unit().equals("%");
            return isScaled ? numeral.get().value() / 100 : numeral.get().value();
        }
        return Cells.truth(cell)
                .map(truth -> truth ? 1.0 : 0.0)
                .orElseThrow(() -> text.refusal(
                        row,
                        cell.isEmpty()
                                ? "there is no value in " + describe(column) + "."
                                : Spelling.quote(cell) + " is not a number"
                                        + Cells.insteadOfNumber(cell)
                                                .map(kind -> ", but " + kind)
                                                .orElse("") + ".",
                        "Write a number such as 0.25 or 1e-3, with any unit in the heading, or remove the row."));
    }

    /** Whether a column holds time stamps or durations. */
    public boolean isTime(int column) {
        return !text.rows().isEmpty() && Times.isMoment(text.rows().getFirst().cell(column));
    }

    /** The numbers of a column in every row; for {@linkplain #isTime times}, the seconds since the earliest. */
    public double[] numbers(int column) {
        if (!isTime(column)) {
            return text.rows().stream().mapToDouble(row -> number(row, column)).toArray();
        }
        List<Duration> moments = text.rows().stream()
                .map(row -> Times.moment(row.cell(column))
                        .orElseThrow(() -> text.refusal(
                                row,
                                Spelling.quote(row.cell(column)) + " is not a time, as the first in its column is.",
                                "Write it as in 2026-01-31 14:05:00 or 14:05:00.")))
                .toList();
        Duration earliest = Collections.min(moments);
        return moments.stream()
                .map(moment -> moment.minus(earliest))
                .mapToDouble(time -> time.getSeconds() + time.getNano() / 1e9)
                .toArray();
    }

    /** A column in a message. */
    public String describe(int column) {
        String name = text.heading(column).name();
        return name.isEmpty() ? "column " + (columns.indexOf(column) + 1) : "the column " + Spelling.quote(name);
    }
}
