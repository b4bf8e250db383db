package org.lbw.model.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.internal.source.Spelling;

/** Parses formulas by recursive descent. */
public final class Parser {
    public static final int MAX_LENGTH = 20_000;
    public static final int MAX_POINTS_LENGTH = 1_000_000;
    public static final int MAX_NESTING = 64;

    public static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    /** The binary operators but ^, from the loosest binding to the tightest. */
    private static final List<Set<String>> LEVELS =
            List.of(Set.of("or"), Set.of("and"), COMPARISONS, Set.of("+", "-"), Set.of("*", "/"));

    private final List<Token> tokens;
    private int next;
    private int nesting;

    private Parser(String text, int limit) {
        if (text.length() > limit) {
            throw new FormulaException(
                    -1,
                    "the formula has " + text.length() + " characters, and the limit is " + limit,
                    "Split it into parameters or fields, or read the shape from a file.");
        }
        tokens = Lexer.split(text);
    }

    /** One formula. */
    public static Node parse(String text) {
        Parser parser = new Parser(text, MAX_LENGTH);
        Node node = parser.level(0);
        if (parser.peek().kind() != Token.Kind.END) {
            throw parser.peek().is(",") ? parser.strayComma() : parser.unexpected();
        }
        return node;
    }

    /** Vectors one after another, with or without commas or semicolons between them. */
    public static List<Node> parsePoints(String text) {
        Parser parser = new Parser(text, MAX_POINTS_LENGTH);
        List<Node> points = new ArrayList<>();
        while (parser.peek().kind() != Token.Kind.END) {
            points.add(parser.level(0));
            if (parser.isBetweenDigits(parser.next)) {
                throw parser.strayComma();
            }
            if (!parser.take(";")) {
                parser.take(",");
            }
        }
        return points;
    }

    private Node level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        if (LEVELS.get(level).equals(COMPARISONS) && peek().is("not")) {
            return new Node.Prefix(advance(), nested(() -> level(level)));
        }
        List<Node> operands = new ArrayList<>(List.of(level(level + 1)));
        List<Token> operators = new ArrayList<>();
        while (peek().kind() == Token.Kind.OPERATOR && LEVELS.get(level).contains(peek().text())) {
            operators.add(advance());
            operands.add(level(level + 1));
        }
        return operators.isEmpty() ? operands.getFirst() : new Node.Chain(operands, operators);
    }

    /** As in mathematics, -a^2 is -(a^2) and a^b^c is a^(b^c). */
    private Node signed() {
        if (peek().is("-") || peek().is("+")) {
            return new Node.Prefix(advance(), nested(this::signed));
        }
        Node base = primary();
        if (peek().kind() == Token.Kind.UNIT) {
            base = new Node.InUnit(base, advance());
        }
        if (peek().is("^")) {
            Token operator = advance();
            return new Node.Chain(List.of(base, nested(this::signed)), List.of(operator));
        }
        return base;
    }

    private Node primary() {
        Token token = peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return number(advance());
        }
        if (token.kind() == Token.Kind.NAME) {
            advance();
            return peek().is("(") ? call(token) : new Node.Name(token);
        }
        if (token.is("(")) {
            List<Node> items = list(false);
            return items.size() == 1 ? items.getFirst() : new Node.Tuple(token, items);
        }
        if (token.kind() == Token.Kind.UNIT) {
            throw new FormulaException(
                    token.position(),
                    "square brackets hold a unit, and follow a value",
                    "Write a vector or a group in parentheses, as in (1, 0).");
        }
        String found = token.kind() == Token.Kind.END ? "the formula ends" : Spelling.quote(token.text()) + " stands";
        throw new FormulaException(
                token.position(), found + " where a value should be", "Put a number, a name or a ( there.");
    }

    /** A property of a material is a number with a unit, so that the material's name is none of the case's. */
    private Node call(Token name) {
        List<Node> arguments = list(true);
        Materials.Property property = Materials.Property.named(name.text()).orElse(null);
        if (property == null) {
            return new Node.Call(name, arguments);
        }
        List<String> known =
                property.materials().stream().map(Materials.Material::name).toList();
        String given =
                arguments.size() == 1 && arguments.getFirst() instanceof Node.Name(Token word) ? word.text() : "";
        double value = Materials.named(given).map(property::of).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            throw new FormulaException(
                    name.position(),
                    given.isEmpty()
                            ? name.text() + " takes the name of a material"
                            : "the " + name.text() + " of " + Spelling.quote(given) + " is not known",
                    "Name one of " + String.join(", ", known) + ". For another, write the number, in " + property.unit()
                            + ".");
        }
        return new Node.InUnit(new Node.Literal(value), new Token(Token.Kind.UNIT, property.unit(), name.position()));
    }

    private static Node number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw new FormulaException(
                    token.position(), Spelling.quote(token.text()) + " is too large", "Keep numbers below 1e308.");
        }
        return new Node.Literal(value);
    }

    private List<Node> list(boolean mayBeEmpty) {
        Token open = advance();
        List<Node> items = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        if (!mayBeEmpty || !peek().is(")")) {
            do {
                items.add(nested(() -> level(0)));
                ends.add(next);
            } while (take(","));
        }
        refuseDecimalCommas(ends);
        if (peek().kind() == Token.Kind.END) {
            throw new FormulaException(open.position(), "the ( is never closed", "Add the missing ).");
        }
        if (!take(")")) {
            throw unexpected();
        }
        return items;
    }

    /**
     * {@code (0,5)} is a vector. But a comma between digits was meant as a decimal mark if a leading zero follows, as in
     * {@code (0,05)}, or if the list has a separator that looks different, as in {@code (0,5, 1)} or {@code (0,5; 1)}.
     *
     * @param ends the index of the token after each item of a list
     */
    private void refuseDecimalCommas(List<Integer> ends) {
        boolean separatorsDiffer = ends.stream()
                .anyMatch(end -> tokens.get(end).is(";") || (tokens.get(end).is(",") && !touchesNext(end)));
        for (int end : ends) {
            if (isBetweenDigits(end)
                    && tokens.get(end - 1).text().matches("\\d+")
                    && !tokens.get(end + 1).text().contains(".")
                    && (separatorsDiffer || tokens.get(end + 1).text().matches("0\\d.*"))) {
                throw decimalComma(
                        tokens.get(end),
                        "Write decimals with a point (0.5). If it does separate two numbers, put a space after it.");
            }
        }
    }

    private boolean touchesNext(int comma) {
        return tokens.get(comma + 1).position() == tokens.get(comma).position() + 1;
    }

    private boolean isBetweenDigits(int index) {
        return tokens.get(index).is(",")
                && tokens.get(index - 1).kind() == Token.Kind.NUMBER
                && tokens.get(index + 1).kind() == Token.Kind.NUMBER
                && touchesNext(index);
    }

    private static FormulaException decimalComma(Token comma, String remedy) {
        return new FormulaException(
                comma.position(),
                "a comma separates components and arguments; it is not a decimal mark",
                remedy,
                ",",
                ".");
    }

    private Node nested(Supplier<Node> inner) {
        if (++nesting > MAX_NESTING) {
            throw new FormulaException(
                    peek().position(),
                    "the formula is nested more than " + MAX_NESTING + " deep",
                    "Split it into parameters or fields.");
        }
        Node node = inner.get();
        nesting--;
        return node;
    }

    private FormulaException strayComma() {
        Token comma = peek();
        if (isBetweenDigits(next)) {
            return decimalComma(
                    comma,
                    "Write decimals with a point (0.5), thousands without a separator, and a vector in parentheses.");
        }
        return new FormulaException(
                comma.position(),
                "the comma is outside any parentheses",
                "Write a vector in parentheses, as in (1, 0).");
    }

    private FormulaException unexpected() {
        Token token = peek();
        String remedy = switch (token.kind()) {
            case NAME -> "Multiply with *, as in 2*N. A unit stands in brackets, as in 10[mm].";
            case NUMBER -> "Put an operator or a comma before it, and write thousands without a separator.";
            case UNIT -> "Give a value one unit, as in 10[m/s].";
            default ->
                token.is(")")
                        ? "Remove it, or add the missing (."
                        : token.is(";")
                                ? "Separate components and arguments with commas."
                                : "Put an operator such as * before it, or a comma between components.";
        };
        return new FormulaException(token.position(), Spelling.quote(token.text()) + " is not expected here", remedy);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token advance() {
        return tokens.get(next++);
    }

    private boolean take(String operator) {
        boolean found = peek().is(operator);
        next += found ? 1 : 0;
        return found;
    }
}
