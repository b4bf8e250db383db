package org.lbw.model.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens. */
public final class Lexer {
    /** The form of the name of a parameter, body, physics, field or result. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");

    public static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\h\\p{Cf}]++)"
            + "|(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+−–]?\\d++)?)"
            + "|(?<name>" + NAME + "(?:\\." + NAME + ")?)"
            + "|\\[(?<unit>[^\\[\\]]*+)]"
            + "|(?<operator>\\*\\*|&&|\\|\\||[<>=!]=|[-+*/^(),;<>!−–×·≤≥≠])");
    private static final Map<String, String> SYNONYMS = Map.of(
            "**", "^", "&&", "and", "||", "or", "!", "not", "−", "-", "×", "*", "·", "*", "≤", "<=", "≥", ">=", "≠",
            "!=");

    private Lexer() {}

    /** The tokens, of which the last is the end. */
    public static List<Token> split(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = matcher.end()) {
            if (!matcher.region(at, text.length()).lookingAt()) {
                throw stray(text, at);
            }
            if (matcher.group("space") == null) {
                tokens.add(token(matcher, at));
            }
        }
        tokens.add(new Token(Token.Kind.END, "", text.length()));
        return tokens;
    }

    private static Token token(Matcher matcher, int at) {
        // Word processors and web pages set a minus as a dash.
        String text = matcher.group().replace('–', '−');
        if (matcher.group("number") != null) {
            return new Token(Token.Kind.NUMBER, text.replace('−', '-'), at);
        }
        if (matcher.group("unit") != null) {
            return new Token(Token.Kind.UNIT, matcher.group("unit"), at);
        }
        if (matcher.group("name") != null && !KEYWORDS.contains(text)) {
            return new Token(Token.Kind.NAME, text, at);
        }
        return new Token(Token.Kind.OPERATOR, SYNONYMS.getOrDefault(text, text), at);
    }

    private static FormulaException stray(String text, int at) {
        return switch (text.charAt(at)) {
            case '=' ->
                at == 0
                        ? new FormulaException(at, "a formula does not start with =", "Remove it.")
                        : new FormulaException(at, "a single = is not an operator", "Compare with ==.", "=", "==");
            case '\'', '’' ->
                new FormulaException(
                        at,
                        "an apostrophe has no meaning in a formula",
                        "Write numbers without quotes, and thousands without a separator.");
            case '[' -> new FormulaException(at, "the [ is never closed", "Write a unit as in 10[mm].");
            case '%' ->
                new FormulaException(
                        at, "% is not an operator", "Write 5[%] for a percentage, or mod(a, b) for a remainder.");
            case '°' -> new FormulaException(at, "a unit stands in brackets", "Write 30[deg].", "°", "[deg]");
            default ->
                new FormulaException(
                        at,
                        "'" + Character.toString(text.codePointAt(at)) + "' has no meaning in a formula",
                        "Use numbers, names, + - * / ^, comparisons and parentheses.");
        };
    }
}
