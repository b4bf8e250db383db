package org.lbw.model.internal.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a cell holds, where that is no number. */
public final class Cells {
    /**
     * The error values of spreadsheets in any language. Most end in ! or ?, or are like #N/A; the others are listed. A row of
     * hashes is a number that was too wide for its column.
     */
    static final String HASH_ERROR = "#[^\\s\\p{Ll};,|#!?]{1,24}+[!?]|#\\p{L}/\\p{L}(?:/\\d)?|#DIV/0|#{4,}+"
            + "|#(?:NV|NA|YOK|HI.NYZIK|NEN._K_DISPOZICI|NEDOSTUPN.|GETTING_DATA)";

    private static final Pattern ERROR =
            Pattern.compile(HASH_ERROR + "|###|(?:Err|Fehler|Erro|Errore|Fout) ?: ?\\d{3}");
    private static final Pattern MISSING = Pattern.compile("(?i)[-+]?nan|n/?a|<na>|nat|null|none|missing|-{1,2}|\\?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(?:inf|infinity|∞)");

    /** Whatever has these forms was a date, a time or a range before it was a difference or a quotient. */
    private static final Pattern DATE = Pattern.compile(
            "(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2(?:\\d{4}|\\d\\d))\\.?(?:[T ]\\d.*)?"
                    + "|\\d++-\\d++|0\\d/\\d++|\\d++/0\\d|\\d++:\\d\\d.*|\\d\\d?\\. ?\\d\\d?\\.(?: \\d{4})?|\\d++年.*");

    private static final Set<String> TRUE = Set.of(
            "true wahr vrai verdadero vero verdadeiro waar sant sann sand tosi prawda pravda igaz doğru истина αληθες yes"
                    .split(" ", -1));
    private static final Set<String> FALSE = Set.of(
            "false falsch faux falso onwaar falskt usann falsk epätosi fałsz nepravda hamis yanliş yanlış ложь ψευδες no"
                    .split(" ", -1));

    private Cells() {}

    /** The text with ASCII in place of full-width forms, of the digits of other scripts, and of typographic minus signs. */
    public static String narrow(String cell) {
        if (cell.chars().allMatch(letter -> letter < 0x80)) {
            return cell;
        }
        return cell.codePoints()
                .map(Cells::narrow)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static int narrow(int letter) {
        if (letter >= '！' && letter <= '～') {
            return letter - '！' + '!';
        }
        int mark = "−–٫٬’٪".indexOf(letter);
        if (mark >= 0) {
            return "--.''%".charAt(mark);
        }
        return Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter;
    }

    /** What a cell stands for if it is true or false in the language of some spreadsheet. */
    public static Optional<Boolean> truth(String cell) {
        String word = narrow(cell).toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }

    public static boolean isError(String cell) {
        return ERROR.matcher(cell).matches();
    }

    /** What a cell is that stands in the place of a number, such as "a date or a time"; empty if it is none of these. */
    public static Optional<String> insteadOfNumber(String cell) {
        String text = narrow(cell);
        if (isError(cell)) {
            return Optional.of("a spreadsheet's error value");
        }
        if (MISSING.matcher(text).matches()) {
            return Optional.of("a missing value");
        }
        if (INFINITE.matcher(text).matches()) {
            return Optional.of("infinite");
        }
        return Optional.of("a date, a time or a range")
                .filter(_ -> DATE.matcher(text).matches());
    }

    /** Whether a cell is a number or stands in the place of one, and so is no title or name. */
    static boolean isValue(String cell) {
        return Numeral.isNumber(cell)
                || Times.isMoment(cell)
                || (!cell.equals("-") && insteadOfNumber(cell).isPresent());
    }
}
