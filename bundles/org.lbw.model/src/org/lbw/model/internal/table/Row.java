package org.lbw.model.internal.table;

import java.util.List;

/**
 * The cells of a row, without the spaces around them and without the empty ones at its end.
 *
 * @param isComment whether the line starts with # or %, which is no part of the first cell
 * @param isQuoted whether the first cell is in quotes
 */
public record Row(int line, List<String> cells, boolean isComment, boolean isQuoted) {
    /** Empty beyond the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    Row with(List<String> others) {
        return new Row(line, others, isComment, isQuoted);
    }
}
