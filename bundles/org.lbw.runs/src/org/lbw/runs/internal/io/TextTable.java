package org.lbw.runs.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.xml.Decoder;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/**
 * A table as people and spreadsheets save it: in any usual encoding, with any line ends, with commas, semicolons, tabs
 * or spaces between the cells, and with titles, blank rows and lines that start with # around them.
 *
 * @param titles the rows before the first that the caller recognised
 * @param rows that row and all after it; none if no row was recognised
 */
public record TextTable(String file, List<Row> titles, List<Row> rows, Decimals decimals) {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_TITLES = 50;
    private static final String SEPARATORS = "\t;,| ";
    private static final String EXPONENT = "([eE][-+]?\\d++)?";
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT);
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d*+,\\d++" + EXPONENT);
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}(?:[.,'’\\h]\\d{2,3}+(?!\\d))++([.,]\\d++)?");

    /** The cells of a row, without the spaces around them. */
    public record Row(int line, List<String> cells) {
        /** Empty beyond the end of the row. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The decimal mark that the table as a whole shows, which settles what 1.500 and 1,500 mean. */
    public enum Decimals {
        POINT,
        COMMA,
        UNKNOWN
    }

    /**
     * Reads a file with the separator, and from the row, that score highest. Of equal rows the first counts.
     *
     * @param score how much a row's cells look like the start of the table; 0 if not at all
     * @throws InputException if the file cannot be read as a table
     */
    public static TextTable read(Path path, ToIntFunction<List<String>> score) {
        String file = path.toString();
        String text = text(path);
        List<TextTable> readings = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (char separator : SEPARATORS.toCharArray()) {
            try {
                readings.add(split(file, text, separator, score));
            } catch (IOException | UncheckedIOException malformed) {
                faults.add(String.valueOf(malformed.getMessage()).replaceFirst("^[\\w.]*Exception: ", ""));
            }
        }
        Optional<TextTable> best = readings.stream()
                .filter(table -> !table.rows.isEmpty())
                .min(Comparator.comparingInt((TextTable table) ->
                                -score.applyAsInt(table.rows.getFirst().cells()))
                        .thenComparingInt(table -> table.rows.getFirst().line()));
        if (best.isEmpty() && !faults.isEmpty()) {
            throw refusal(file, 0, "this is not a CSV file: " + faults.getFirst() + ".", "Close every quote.");
        }
        return best.orElseGet(readings::getFirst);
    }

    /** Whether a cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return WITH_POINT.matcher(cell).matches() || WITH_COMMA.matcher(cell).matches();
    }

    /**
     * A cell's text; a number gets a decimal point.
     *
     * @throws InputException if it may be either of two numbers
     */
    public String value(Row row, int column) {
        String cell = row.cell(column);
        boolean hasComma = WITH_COMMA.matcher(cell).matches();
        if (MAYBE_THOUSANDS.matcher(cell).matches() && decimals != (hasComma ? Decimals.COMMA : Decimals.POINT)) {
            String fraction = cell.replace(',', '.');
            throw refusal(
                    row,
                    Spelling.quote(cell) + " may mean " + Double.valueOf(fraction) + " or "
                            + cell.replaceAll("[.,]", "") + ".",
                    "Write it as " + cell + "0 for the first, or as " + cell.replaceAll("[.,]", "")
                            + " for the second.");
        }
        if (!isNumber(cell) && GROUPED.matcher(cell).matches()) {
            throw refusal(
                    row,
                    Spelling.quote(cell) + " has marks between its digits.",
                    "Write numbers without separators for thousands.");
        }
        if (cell.matches("\\(.+\\)")
                && WITH_POINT.matcher(cell.substring(1, cell.length() - 1)).matches()) {
            throw refusal(
                    row,
                    Spelling.quote(cell) + " may be a negative number, as spreadsheets write it.",
                    "Write it without brackets, and with its sign.");
        }
        return hasComma ? cell.replace(',', '.') : cell;
    }

    /** A fault in a row. */
    public InputException refusal(Row row, String cause, String remedy) {
        return refusal(file, row.line(), cause, remedy);
    }

    private static InputException refusal(String file, int line, String cause, String remedy) {
        return new InputException(Problem.error(new Location(file, line), cause, remedy));
    }

    private static String text(Path path) {
        String file = path.toString();
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw refusal(
                        file, 0, "the table is larger than 32 MiB.", "Check that it is the right file, or thin it.");
            }
            String text = decode(bytes, file);
            if (text.indexOf('\0') >= 0) {
                throw refusal(file, 0, "this is not a text file.", "Save the table as CSV.");
            }
            return text.replaceAll("[\uFEFF\u200B\u001A]", "")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .replace('−', '-');
        } catch (IOException unreadable) {
            throw refusal(
                    file, 0, "the table cannot be read: " + FileErrors.reason(unreadable) + ".", "Check the path.");
        }
    }

    /** UTF-16 without a byte-order mark shows in the zero beside the first letter. */
    private static String decode(byte[] bytes, String file) {
        if (bytes.length > 3 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return Decoder.decode(bytes, file);
        } catch (InputException notText) {
            throw refusal(file, 0, "this is not a text file in a known encoding.", "Save the table as CSV in UTF-8.");
        }
    }

    private static TextTable split(String file, String text, char separator, ToIntFunction<List<String>> score)
            throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.replaceAll("\\h", " ").strip())
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row((int) parser.getCurrentLineNumber(), cells));
                }
            }
        }
        int first = rows.size();
        int best = 0;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
            int points = score.applyAsInt(rows.get(i).cells());
            first = points > best ? i : first;
            best = Math.max(best, points);
        }
        List<Row> body = rows.subList(first, rows.size());
        return new TextTable(file, rows.subList(0, first), body, decimals(body, separator));
    }

    /** Semicolons are how spreadsheets separate cells where the comma is the decimal mark, so they leave a point in doubt. */
    private static Decimals decimals(List<Row> rows, char separator) {
        List<String> numbers = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(TextTable::isNumber)
                .toList();
        Predicate<String> isPlain = MAYBE_THOUSANDS.asMatchPredicate().negate();
        boolean showsPoint = numbers.stream().filter(isPlain).anyMatch(number -> number.contains("."));
        boolean showsComma = numbers.stream().filter(isPlain).anyMatch(number -> number.contains(","));
        if (showsPoint != showsComma) {
            return showsPoint ? Decimals.POINT : Decimals.COMMA;
        }
        return separator == ';' || numbers.stream().anyMatch(number -> number.contains(","))
                ? Decimals.UNKNOWN
                : Decimals.POINT;
    }
}
