package org.lbw.model.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lbw.model.problem.InputException;

/** Cuts a table's text into rows and cells at one separator. A space stands for any run of spaces and tabs. */
record Splitter(String file, char separator) {
    /** In the order of preference. */
    private static final String SEPARATORS = "\t;,| ";

    /** So much of the start of a text decides its separator. */
    private static final int HEAD_LINES = 200;

    private static final int HEAP_PER_ROW = 120;
    private static final int HEAP_PER_CELL = 60;

    /** How Excel is told the separator. */
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\\w\"\\n])\"?[\\t;,]*+(?=\\n|$)");

    /** A line that # or % starts, unless that belongs to a spreadsheet's error value. */
    private static final Pattern COMMENT =
            Pattern.compile("[ \\t]*+(?!(?:" + Cells.HASH_ERROR + ")\\h*+(?:[\\t;,| ]|$))[#%] *+");

    /** The fences and rules of Markdown, and of tables that are printed. */
    private static final Pattern RULE = Pattern.compile("```\\w*+\\s*+|(?=.*[-=]{3})[-=:+| \\t]++");

    private static final Pattern BLANKS = Pattern.compile("\\h");

    /** The separators that the text may have: that of its {@code sep=} line, or else the usual ones. */
    static List<Splitter> candidates(String file, String text) {
        Matcher hint = HINT.matcher(text);
        return (hint.lookingAt() ? hint.group(1) : SEPARATORS)
                .chars()
                .mapToObj(separator -> new Splitter(file, (char) separator))
                .toList();
    }

    /** The first rows, as far as they can be read. */
    List<Row> head(String text) {
        List<Row> rows = new ArrayList<>();
        try {
            split(text, HEAD_LINES, rows);
        } catch (InputException malformed) {
            // The fault is reported if this separator is chosen.
        }
        return rows;
    }

    /** All rows and comments that hold anything. */
    List<Row> rows(String text) {
        List<Row> rows = new ArrayList<>();
        split(text, Integer.MAX_VALUE, rows);
        return rows;
    }

    private void split(String text, int most, List<Row> rows) {
        Iterator<String> lines = text.lines().iterator();
        long heap = 3L * text.length();
        for (int number = 1; lines.hasNext() && rows.size() < most; number++) {
            String line = lines.next();
            if (RULE.matcher(line).matches()
                    || (number == 1 && HINT.matcher(line).matches())) {
                continue;
            }
            heap += HEAP_PER_ROW + HEAP_PER_CELL * (1 + separators(line));
            TableText.requireHeap(file, heap);
            Matcher comment = COMMENT.matcher(line);
            if (comment.lookingAt()) {
                String rest = line.substring(comment.end());
                rows.add(new Row(number, cells(rest).orElse(List.of(rest)), true, false));
            } else {
                number += record(line, number, lines, rows);
            }
        }
    }

    private long separators(String line) {
        return IntStream.range(0, line.length())
                .filter(i ->
                        isSeparator(line.charAt(i)) && (separator != ' ' || i == 0 || !isSeparator(line.charAt(i - 1))))
                .count();
    }

    private boolean isSeparator(char letter) {
        return letter == separator || (separator == ' ' && letter == '\t');
    }

    /** Adds the row that starts with a line, and tells how many more lines a quoted cell of it takes. */
    private int record(String line, int number, Iterator<String> lines, List<Row> rows) {
        StringBuilder record = new StringBuilder(line);
        Optional<List<String>> cells = cells(line);
        int more = 0;
        for (; cells.isEmpty(); more++) {
            if (!lines.hasNext() || more == HEAD_LINES) {
                throw TableText.refusal(
                        file,
                        number,
                        "this is not a CSV file: a quote is opened here and never closed.",
                        "Close every quote.");
            }
            String next = lines.next();
            record.append('\n').append(next);
            cells = next.indexOf('"') < 0 ? cells : cells(record.toString());
        }
        // This is how pandas writes a missing value in a table of one column.
        if (!cells.get().isEmpty() || line.equals("\"\"")) {
            rows.add(new Row(number, cells.get(), false, line.stripLeading().startsWith("\"")));
        }
        return more;
    }

    /** Empty if a quote is left open. */
    private Optional<List<String>> cells(String record) {
        String text = separator == ' ' ? record.replace('\t', ' ') : record;
        if (text.indexOf('"') < 0) {
            return Optional.of(tidied(List.of(text.split("\\" + separator, -1))));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return Optional.of(tidied(parser.stream().flatMap(CSVRecord::stream).toList()));
        } catch (IOException | UncheckedIOException open) {
            return Optional.empty();
        }
    }

    private List<String> tidied(List<String> raw) {
        List<String> cells = new ArrayList<>();
        for (String one : raw) {
            String cell = BLANKS.matcher(one).replaceAll(" ").strip();
            if (separator == ' ' && !cells.isEmpty() && continues(cells.getLast(), cell)) {
                cells.add(cells.removeLast() + " " + cell);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return List.copyOf(cells);
    }

    /** Between spaces, a unit belongs to the name before it, and a time of day to its date. */
    private static boolean continues(String before, String cell) {
        if (cell.startsWith("[") || cell.startsWith("(")) {
            return Character.isLetter(before.charAt(0))
                    && Heading.of(before).unit().isEmpty()
                    && Heading.isUnit(Heading.of(cell).unit());
        }
        return cell.indexOf(':') > 0 && Times.isMoment(before + " " + cell);
    }
}
