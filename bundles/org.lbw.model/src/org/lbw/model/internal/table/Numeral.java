package org.lbw.model.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a cell writes it.
 *
 * @param text as Java and formulas write it; if it is in doubt, with its mark taken as the decimal mark
 * @param mark the decimal mark that it shows, be it by using the other one for thousands
 * @param form how far it explains itself
 */
public record Numeral(String text, Mark mark, Form form, boolean isPercent) {
    enum Mark {
        POINT,
        COMMA,
        NONE
    }

    enum Form {
        PLAIN,
        /** 1.500 or 1,500. */
        IN_DOUBT,
        /** With marks that can only be those of thousands. */
        GROUPED
    }

    private static final int LONGEST = 400;
    private static final Pattern PLAIN =
            Pattern.compile("[-+]?(?:\\d++(?:\\.\\d*+|,\\d++)?|[.,]\\d++)(?:[eEdD][-+]?\\d++)?");
    private static final Pattern IN_DOUBT = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** In threes, or in India in twos before the last three. */
    private static final Pattern GROUPED = Pattern.compile(
            "([-+]?[1-9](?:\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*|\\d?(?:,\\d\\d)+,\\d{3}))(?:(?!\\2)([.,])(\\d++))?");

    /** How NumPy prints a scalar, and how a spreadsheet is made to keep a number as text. */
    private static final Pattern WRAPPED = Pattern.compile("np\\.(?:float|u?int)\\d++\\((.*)\\)|=\"(.*)\"");

    public static boolean isNumber(String cell) {
        return of(cell).isPresent();
    }

    static Optional<Numeral> of(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Cells.narrow(cell);
        Matcher wrapped = WRAPPED.matcher(text);
        text = wrapped.matches() ? Objects.requireNonNullElse(wrapped.group(1), wrapped.group(2)) : text;
        boolean isPercent = text.endsWith("%");
        text = isPercent ? text.substring(0, text.length() - 1).strip() : text;
        if (!PLAIN.matcher(text).matches()) {
            return grouped(text, isPercent);
        }
        return Optional.of(new Numeral(
                text.replace(',', '.').replace('d', 'e').replace('D', 'e'),
                markIn(text),
                IN_DOUBT.matcher(text).matches() ? Form.IN_DOUBT : Form.PLAIN,
                isPercent));
    }

    private static Mark markIn(String text) {
        return text.contains(",") ? Mark.COMMA : text.contains(".") ? Mark.POINT : Mark.NONE;
    }

    private static Optional<Numeral> grouped(String text, boolean isPercent) {
        Matcher parts = GROUPED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String whole = parts.group(1).replaceAll("[.,' ]", "");
        if (parts.group(3) != null) {
            return Optional.of(
                    new Numeral(whole + "." + parts.group(4), markIn(parts.group(3)), Form.GROUPED, isPercent));
        }
        Mark mark = switch (markIn(text)) {
            case POINT -> Mark.COMMA;
            case COMMA -> Mark.POINT;
            case NONE -> Mark.NONE;
        };
        return Optional.of(new Numeral(whole, mark, Form.GROUPED, isPercent));
    }

    /** One in doubt, with its mark taken as that of thousands. */
    Numeral asThousands() {
        return new Numeral(text.replace(".", ""), Mark.NONE, Form.GROUPED, isPercent);
    }

    /** The number as it is written: 5 for 5%. */
    public double value() {
        return Double.parseDouble(text);
    }
}
