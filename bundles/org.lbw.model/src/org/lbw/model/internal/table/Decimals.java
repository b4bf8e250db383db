package org.lbw.model.internal.table;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lbw.model.internal.table.Numeral.Form;
import org.lbw.model.internal.table.Numeral.Mark;

/** The decimal mark that a table as a whole shows, which settles what 1.500 and 1,500 mean. */
final class Decimals {
    private final char separator;
    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);

    /** The columns in which a number has decimals for certain, and those in which one has thousands. */
    private final BitSet fractional = new BitSet();

    private final BitSet grouped = new BitSet();
    private boolean hasComma;

    Decimals(List<Row> rows, char separator, IntPredicate counts) {
        this.separator = separator;
        for (Row row : rows) {
            IntStream.range(0, row.width())
                    .filter(counts)
                    .forEach(column -> Numeral.of(row.cell(column)).ifPresent(number -> note(number, column)));
        }
    }

    private void note(Numeral number, int column) {
        hasComma |= number.mark() == Mark.COMMA;
        if (number.form() != Form.IN_DOUBT && number.mark() != Mark.NONE) {
            shown.add(number.mark());
            (number.form() == Form.GROUPED ? grouped : fractional).set(column);
        }
    }

    /** Whether the cells leave no doubt of the decimal mark. */
    boolean isShown() {
        return shown.size() == 1;
    }

    /**
     * The number with its doubt settled; empty if nothing settles it. A spreadsheet gives the cells of a column one format,
     * so 1.125 below 0,125 may well be another hand's decimal. And it separates cells by semicolons where the comma is the
     * decimal mark, so they leave a point in doubt.
     */
    Optional<Numeral> settled(Numeral number, int column) {
        if (number.form() != Form.IN_DOUBT) {
            return Optional.of(number);
        }
        if (!isShown()) {
            return Optional.of(number).filter(_ -> separator != ';' && !hasComma);
        }
        if (shown.contains(number.mark())) {
            return Optional.of(number);
        }
        return Optional.of(number.asThousands()).filter(_ -> grouped.get(column) || !fractional.get(column));
    }

    /** Whether the number has marks of thousands that are decimal marks elsewhere, as one that a spreadsheet has mangled. */
    boolean contradicts(Numeral number) {
        return number.form() == Form.GROUPED && number.mark() != Mark.NONE && !isShown();
    }

    /** Whether it was settled by less than a number that shows the same marks. */
    boolean isInferred(Numeral written, Numeral settled, int column) {
        return written.form() == Form.IN_DOUBT
                && (settled.form() == Form.GROUPED ? !grouped.get(column) : !isShown() && separator == '\t');
    }
}
