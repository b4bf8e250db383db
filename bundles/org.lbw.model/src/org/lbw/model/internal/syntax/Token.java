package org.lbw.model.internal.syntax;

/** A word of a formula, at a position counted from 0. The text of a unit is without its brackets. */
public record Token(Kind kind, String text, int position) {
    /** The kinds of word. */
    public enum Kind {
        NUMBER,
        NAME,
        UNIT,
        OPERATOR,
        END
    }

    public boolean is(String operator) {
        return kind == Kind.OPERATOR && text.equals(operator);
    }
}
