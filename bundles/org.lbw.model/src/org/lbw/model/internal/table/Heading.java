package org.lbw.model.internal.table;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.quantity.Unit;

/**
 * What stands above a column.
 *
 * @param unit what follows the name in brackets, or stands in a row of units; empty if there is none
 */
public record Heading(String name, String unit) {
    static final Heading NONE = new Heading("", "");

    private static final int LONGEST = 200;
    private static final Pattern FORM =
            Pattern.compile("(.*?) *(?:\\[([^\\[\\]]*)]|\\(([^\\[\\]]*)\\))", Pattern.DOTALL);

    public static Heading of(String cell) {
        String text = Normalizer.normalize(Cells.narrow(cell), Normalizer.Form.NFC);
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST || !form.matches()) {
            return new Heading(text, "");
        }
        String unit = Objects.requireNonNullElse(form.group(2), form.group(3)).strip();
        return new Heading(form.group(1), unit.equals("-") ? "" : unit);
    }

    public static boolean isUnit(String text) {
        try {
            return !text.isEmpty() && !Unit.parse(text).symbol().isEmpty();
        } catch (IllegalArgumentException notAUnit) {
            return false;
        }
    }

    /** The unit that a cell in a row of units gives, which may be none; empty if it is no such cell. */
    static Optional<String> unitIn(String cell) {
        Heading heading = of(cell);
        if (heading.name.isEmpty() || cell.equals("-")) {
            return Optional.of(heading.unit).filter(unit -> !Numeral.isNumber(unit) || cell.equals("[1]"));
        }
        return Optional.of(cell).filter(text -> !Numeral.isNumber(text) && isUnit(text));
    }

    @Override
    public String toString() {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}
