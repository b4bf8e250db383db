package org.lbw.model.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/**
 * A table as people, spreadsheets and programs save it: in any usual encoding, with any line ends and separators, and with
 * titles, blank rows and comments around it. Whatever looks like a row and is not taken as one has a {@linkplain #notes()
 * note}. Every method reports what it cannot read with an {@link InputException}.
 */
public final class TextTable {
    /** The kind of its warnings. */
    public static final String KIND = "table";

    private static final int MOST_TITLES = 50;

    /** What pandas and R call an index that they have read back. */
    private static final Pattern INDEX = Pattern.compile("Unnamed: \\d++(?:\\.\\d++)?|\\.\\.\\.1");

    private final Sheet sheet;
    private final Row header;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Row> rows;
    private final Map<String, Problem> notes = new LinkedHashMap<>();
    private @Nullable Decimals decimals;

    /** @param header without cells if the table has none, and then on the line before the rows */
    TextTable(Sheet sheet, Row header, Optional<Row> units) {
        this.sheet = sheet;
        this.header = header;
        Map<Boolean, List<Row>> repeats = sheet.from(units.orElse(header).line() + 1).stream()
                .collect(Collectors.partitioningBy(
                        row -> header.width() > 0 && row.cells().equals(header.cells())));
        rows = Objects.requireNonNull(repeats.get(false));
        if (header.width() > 0 && sheet.hasRowNames(header, rows)) {
            headings.add(Heading.NONE);
        }
        for (int i = 0; i < header.width(); i++) {
            headings.add(heading(i, units));
        }
        noteAll(Objects.requireNonNull(repeats.get(true)), "repeats the header, and is passed over", "Remove it.");
        noteLostRows(units.orElse(header));
    }

    /**
     * Reads a table whose header is the row that scores highest. Of equal rows the first counts, and a comment only if no
     * other row scores.
     *
     * @param score how many of a row's cells are names that the caller knows
     * @param isUnit whether a word below a heading is a unit, and no value of that column
     * @return empty if no row scores
     */
    public static Optional<TextTable> named(
            Path path, ToIntFunction<List<String>> score, BiPredicate<Heading, String> isUnit) {
        ToIntFunction<Row> rank = row -> {
            int names = score.applyAsInt(row.cells());
            return names == 0 || row.isComment() ? names : names + (1 << 20);
        };
        Sheet sheet = Sheet.read(
                TableText.bytes(path),
                path.toString(),
                rows -> best(rows, rank).map(rank::applyAsInt).orElse(0));
        return best(sheet.all(), rank)
                .map(row -> aligned(sheet, row))
                .map(header -> new TextTable(sheet, header, unitsBelow(sheet, header, isUnit)));
    }

    /** Of comments that score alike, the last is nearest to the rows. */
    private static Optional<Row> best(List<Row> rows, ToIntFunction<Row> rank) {
        Row best = null;
        int titles = 0;
        for (int i = 0; i < rows.size() && titles <= MOST_TITLES; i++) {
            Row row = rows.get(i);
            int needed = best == null ? 1 : rank.applyAsInt(best) + (row.isComment() && titles == 0 ? 0 : 1);
            best = rank.applyAsInt(row) >= needed ? row : best;
            titles += row.isComment() ? 0 : 1;
        }
        return Optional.ofNullable(best);
    }

    /** A separator after the # of a header may be a mere gap, or follow a column that is called #. */
    static Row aligned(Sheet sheet, Row header) {
        boolean isGap = header.isComment()
                && header.width() > 1
                && header.cell(0).isEmpty()
                && sheet.all().stream()
                        .noneMatch(
                                row -> row.line() > header.line() && !row.isComment() && row.width() >= header.width());
        return isGap ? header.with(header.cells().subList(1, header.width())) : header;
    }

    private static Optional<Row> unitsBelow(Sheet sheet, Row header, BiPredicate<Heading, String> isUnit) {
        return sheet.from(header.line() + 1).stream()
                .findFirst()
                .filter(row -> row.width() > 0
                        && IntStream.range(0, row.width())
                                .allMatch(i -> Heading.unitIn(row.cell(i))
                                        .filter(unit -> !unit.equals(row.cell(i))
                                                || unit.isEmpty()
                                                || isUnit.test(Heading.of(header.cell(i)), unit))
                                        .isPresent()));
    }

    private Heading heading(int column, Optional<Row> units) {
        Heading own = INDEX.matcher(header.cell(column)).matches() ? Heading.NONE : Heading.of(header.cell(column));
        String below = units.flatMap(row -> Heading.unitIn(row.cell(column))).orElse("");
        if (!below.isEmpty() && !own.unit().isEmpty() && !own.unit().equals(below)) {
            throw refusal(
                    header,
                    Spelling.quote(own.toString()) + " has the unit " + below + " below it.",
                    "Keep one of the two.");
        }
        return below.isEmpty() ? own : new Heading(own.name(), below);
    }

    private void noteLostRows(Row top) {
        int width = rows.isEmpty() ? header.width() : rows.getFirst().width();
        List<Row> lost = sheet.all().stream()
                .filter(row -> row.isComment() ? row.line() != header.line() : row.line() < header.line())
                .filter(row -> row.width() == width
                        && !row.cell(0).startsWith("#")
                        && resemblesRows(row, row.line() > top.line()))
                .toList();
        noteAll(
                lost.stream().filter(Row::isComment).toList(),
                "looks like a row, but is a comment and is passed over",
                "Remove the # to use it, or start it with ## to say that this is meant.");
        noteAll(
                lost.stream().filter(row -> !row.isComment()).toList(),
                "looks like a row, but stands above the header and is passed over",
                "Move it below, or start it with ##.");
        noteAll(
                rows.stream()
                        .filter(row -> row.cells().stream().anyMatch(this::hidesARow))
                        .toList(),
                "has a quote that runs on into the next, so the two are one row",
                "If they are meant as two, close the quote in its own line.");
    }

    /** Whether it has numbers where the first row has. Among the rows, that may be nowhere. */
    private boolean resemblesRows(Row row, boolean isAmongThem) {
        Row model = rows.isEmpty() ? row : rows.getFirst();
        List<Integer> numbers = IntStream.range(0, model.width())
                .filter(i -> Numeral.isNumber(model.cell(i)) && !isUnnamed(i))
                .boxed()
                .toList();
        return numbers.isEmpty()
                ? isAmongThem && !row.cell(0).contains(" ")
                : numbers.stream().allMatch(i -> Cells.isValue(row.cell(i)));
    }

    private boolean hidesARow(String cell) {
        return cell.indexOf('\n') >= 0
                && cell.lines()
                        .anyMatch(line -> Stream.of(line.split("[\\t;,|]", -1)).anyMatch(Numeral::isNumber));
    }

    private void noteAll(List<Row> found, String fate, String remedy) {
        if (!found.isEmpty()) {
            String others = found.size() == 1
                    ? ""
                    : " So " + (found.size() == 2 ? "is line " : "are lines ")
                            + Spelling.list(found.stream()
                                    .skip(1)
                                    .map(row -> Integer.toString(row.line()))
                                    .toList()) + ".";
            note(fate, found.getFirst(), "this line " + fate + "." + others, remedy);
        }
    }

    public String file() {
        return sheet.file();
    }

    public Row header() {
        return header;
    }

    /** The titles and comments before the header. */
    public List<Row> titles() {
        return sheet.above(header.line() + (header.width() == 0 ? 1 : 0));
    }

    /** The number of columns that the header spans. */
    public int headed() {
        return headings.size();
    }

    /** One without a name, if the column has none. */
    public Heading heading(int column) {
        return column < headings.size() ? headings.get(column) : Heading.NONE;
    }

    /** Whether an empty cell leaves a trace in its row, which it does not between spaces. */
    public boolean keepsEmptyCells() {
        return sheet.separator() != ' ';
    }

    public List<Row> rows() {
        return rows;
    }

    private boolean isUnnamed(int column) {
        return header.width() > 0 && heading(column).name().isEmpty();
    }

    /**
     * Whether a column is an index of pandas or R's row names: without a name, before all that have one, and of whole
     * numbers or words. One of numbers that do more than count the rows gets a note.
     */
    public boolean isIndex(int column) {
        if (column >= headed() || !IntStream.rangeClosed(0, column).allMatch(this::isUnnamed)) {
            return false;
        }
        if (numbersRows(column)
                || (column == 0 && rows.stream().allMatch(Row::isQuoted))
                || rows.stream().noneMatch(row -> Cells.isValue(row.cell(column)))) {
            return true;
        }
        boolean isWhole = rows.stream().allMatch(row -> row.cell(column).matches("\\d++"));
        if (isWhole) {
            note(
                    "index",
                    header,
                    "the numbers in column " + (column + 1) + " have no name, and are passed over as an index.",
                    "Name the column if they are values, or else remove it.");
        }
        return isWhole;
    }

    /** Whether a column holds 0, 1, 2 and so on, or 1, 2, 3. */
    public boolean numbersRows(int column) {
        return Sheet.counts(rows, column);
    }

    /** The number in a cell; empty if it holds something else. Refuses one that may be either of two. */
    public Optional<Numeral> number(Row row, int column) {
        String cell = row.cell(column);
        if (cell.startsWith("(") && cell.matches("\\([\\d.]++(?:[eE][-+]?\\d++)?%?\\)")) {
            throw refusal(
                    row,
                    Spelling.quote(cell) + " may be a negative number, as spreadsheets write it.",
                    "Write it without brackets, and with its sign.");
        }
        return Numeral.of(cell).map(written -> settled(written, row, column));
    }

    private Numeral settled(Numeral written, Row row, int column) {
        if (written.form() == Numeral.Form.PLAIN) {
            return written;
        }
        if (decimals == null) {
            decimals = new Decimals(
                    rows, sheet.separator(), i -> !heading(i).name().startsWith("#"));
        }
        String cell = Spelling.quote(row.cell(column));
        if (decimals.contradicts(written)) {
            throw refusal(
                    row,
                    cell + " has marks between its digits that other cells use for decimals.",
                    "Write numbers without separators for thousands.");
        }
        String whole = written.asThousands().text();
        String remedy = "Write " + row.cell(column) + "0 for " + Numbers.brief(written.value()) + ", or " + whole
                + " in digits alone.";
        Numeral number = decimals.settled(written, column)
                .orElseThrow(() -> refusal(
                        row, cell + " may mean " + Numbers.brief(written.value()) + " or " + whole + ".", remedy));
        if (decimals.isInferred(written, number, column)) {
            note(
                    "thousands",
                    row,
                    cell + " is read as " + Numbers.brief(number.value()) + ", and so are the numbers like it.",
                    remedy);
        }
        return number;
    }

    /** Adds a warning, unless there is one on this subject. */
    public void note(String subject, Row row, String cause, String remedy) {
        notes.putIfAbsent(
                subject,
                Problem.error(new Location(file(), row.line()), cause, remedy)
                        .asWarning()
                        .ofKind(KIND));
    }

    /** The warnings about what has been read so far. */
    public List<Problem> notes() {
        return List.copyOf(notes.values());
    }

    /** A fault in a row. */
    public InputException refusal(Row row, String cause, String remedy) {
        return TableText.refusal(file(), row.line(), cause, remedy);
    }
}
