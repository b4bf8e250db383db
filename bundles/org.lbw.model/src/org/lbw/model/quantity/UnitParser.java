package org.lbw.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.internal.source.Spelling;

/** Reads products, quotients and powers of unit symbols. */
final class UnitParser {
    private static final int MAX_LENGTH = 100;
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}°%℃][\\p{L}_]*(?:0)?|1(?!\\d)");
    private static final Pattern POWER =
            Pattern.compile("\\^?(-?\\d+(?:\\.\\d+)?)|\\^\\((-?\\d+(?:\\.\\d+)?)(?:/([1-9]\\d*))?\\)");

    private final String original;
    private final String text;
    private final Function<String, Unit> symbols;
    private int at;

    UnitParser(String text, Function<String, Unit> symbols) {
        this.original = text.strip();
        this.text = original.replace("⁻", "-")
                .replace("¹", "1")
                .replace("²", "2")
                .replace("³", "3")
                .replace('·', '*')
                .replace("**", "^");
        this.symbols = symbols;
    }

    Unit parse() {
        if (text.length() > MAX_LENGTH) {
            throw malformed();
        }
        Unit unit = product();
        if (at < text.length() || !Double.isFinite(unit.factor()) || unit.factor() == 0) {
            throw malformed();
        }
        return unit;
    }

    private Unit product() {
        Unit unit = power();
        boolean divided = false;
        while (skipSpaces() && text.charAt(at) != ')') {
            boolean divides = take('/');
            if (divided && !divides) {
                throw new IllegalArgumentException("the unit " + Spelling.quote(original)
                        + " can be read in two ways: put what follows the / in parentheses");
            }
            divided |= divides;
            if (!divides) {
                take('*');
            }
            Unit next = raised(power(), divides ? -1 : 1);
            unit = new Unit(original, next.toSi(unit.factor()), unit.dimension().times(next.dimension()));
        }
        return unit;
    }

    private Unit power() {
        Unit base = primary();
        Matcher power = POWER.matcher(text).region(at, text.length());
        if (!power.lookingAt()) {
            return new Unit(original, base.factor(), base.dimension(), base.offset());
        }
        at = power.end();
        double numerator = Double.parseDouble(power.group(1) != null ? power.group(1) : power.group(2));
        return raised(base, power.group(3) == null ? numerator : numerator / Double.parseDouble(power.group(3)));
    }

    private Unit primary() {
        skipSpaces();
        if (take('(')) {
            Unit inner = product();
            if (!take(')')) {
                throw malformed();
            }
            return inner;
        }
        Matcher symbol = SYMBOL.matcher(text).region(at, text.length());
        if (!symbol.lookingAt()) {
            throw malformed();
        }
        at = symbol.end();
        return symbols.apply(symbol.group());
    }

    private Unit raised(Unit base, double exponent) {
        double factor = StrictMath.pow(base.factor(), exponent);
        if (!Double.isFinite(factor)) {
            throw malformed();
        }
        if (exponent == Math.rint(exponent) && Math.abs(exponent) < MAX_LENGTH && factor != 0) {
            factor = BigDecimal.valueOf(base.factor())
                    .pow((int) exponent, MathContext.DECIMAL128)
                    .doubleValue();
        }
        if (!Double.isFinite(factor)) {
            throw malformed();
        }
        return new Unit(original, factor, base.dimension().pow(exponent));
    }

    /** Whether there is more to read. */
    private boolean skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length();
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException(Spelling.quote(original) + " is not a unit");
    }
}
