package org.lbw.kernel.internal;

import java.math.BigDecimal;
import org.lbw.kernel.internal.Numerics.Wide;

/** exp, tanh, log and pow from arithmetic and bit operations, with the special values of {@link StrictMath}. */
final class Exponentials {
    private static final BigDecimal LN_2 = new BigDecimal("0.693147180559945309417232121458176568075500134");
    private static final BigDecimal TWO_THIRDS = new BigDecimal("0.666666666666666666666666666666666666666666667");

    /** 2^exponent · (1 + fraction), the exponent being a whole number. */
    private record Scaled(int exponent, int fraction) {}

    private final Assembler code;
    private final Numerics numerics;
    private final double[] ln2;

    Exponentials(Assembler code) {
        this.code = code;
        this.numerics = new Numerics(code);
        this.ln2 = numerics.split(LN_2, 2);
    }

    int exp(int x) {
        return value(exponential(clamped(x), code.real(0)));
    }

    /** tanh x = m/(m + 2) with m = exp(2x) − 1, which loses no digits near 0. */
    int tanh(int x) {
        int size = code.abs(x);
        int saturated = code.real(20);
        int limited = code.ifLess(saturated, size, saturated, size);
        Scaled exp = exponential(code.add(limited, limited), code.real(0));
        int scale = twoToThe(exp.exponent());
        int m = code.fma(scale, exp.fraction(), code.subtract(scale, code.real(1)));
        return code.timesSignOf(code.divide(m, code.add(m, code.real(2))), x);
    }

    /** log(1 + f) = 2 artanh s with s = f/(2 + f), summed with the exact f as its leading term. */
    int log(int x) {
        Scaled parts = decomposed(x);
        int f = parts.fraction();
        int s = code.divide(f, code.add(f, code.real(2)));
        int z = code.multiply(s, s);
        int series = numerics.polynomial(z, code.isFloat() ? 4 : 10, n -> 2.0 / (2 * n + 3));
        int small =
                code.fma(s, code.fma(z, series, code.negate(f)), code.multiply(parts.exponent(), code.real(ln2[1])));
        return withLogLimits(x, code.fma(parts.exponent(), code.real(ln2[0]), code.add(f, small)));
    }

    int power(int x, int y) {
        int zero = code.real(0);
        int base = code.abs(x);
        Wide log = wideLog(base);
        Wide exponent = numerics.product(new Wide(withLogLimits(base, log.high()), log.low()), y);
        int low = code.ifLess(code.abs(exponent.high()), code.real(expLimit()), exponent.low(), zero);
        int size = value(exponential(clamped(exponent.high()), low));
        return code.ifEqual(y, zero, code.real(1), withPowerSign(x, code.abs(y), size));
    }

    /** An odd power keeps the sign of the base; a broken power of a finite negative base is NaN. */
    private int withPowerSign(int x, int y, int size) {
        int parity = code.fma(numerics.floor(code.multiply(y, code.real(0.5))), code.real(-2), y);
        int signed = code.ifEqual(parity, code.real(1), code.timesSignOf(size, x), size);
        int ofNegative = code.ifLess(numerics.floor(y), y, code.real(Double.NaN), signed);
        int ofFinite = code.ifLess(x, code.real(0), ofNegative, signed);
        return code.ifEqual(x, code.real(Double.NEGATIVE_INFINITY), signed, ofFinite);
    }

    /** The series of {@link #log} with its first two terms in double length, since pow magnifies their error. */
    private Wide wideLog(int x) {
        Scaled parts = decomposed(x);
        int f = parts.fraction();
        int two = code.real(2);
        Wide divisor = numerics.sum(two, f);
        int s = code.divide(f, divisor.high());
        int remainder = code.fma(code.negate(s), divisor.low(), code.fma(code.negate(s), divisor.high(), f));
        int sLow = code.divide(remainder, divisor.high());
        Wide square = numerics.product(s, s);
        int z = square.high();
        Wide cube = numerics.product(square, s);
        double[] twoThirds = numerics.split(TWO_THIRDS, 2);
        Wide cubic = numerics.product(cube, code.real(twoThirds[0]));
        int series = numerics.polynomial(z, code.isFloat() ? 5 : 11, n -> 2.0 / (2 * n + 5));
        Wide octaves = numerics.product(parts.exponent(), code.real(ln2[0]));
        Wide linear = numerics.sum(octaves.high(), code.add(s, s));
        Wide leading = numerics.sum(linear.high(), cubic.high());
        int low = code.add(code.add(octaves.low(), linear.low()), code.add(leading.low(), cubic.low()));
        low = code.fma(parts.exponent(), code.real(ln2[1]), low);
        low = code.fma(sLow, code.fma(z, two, two), low);
        low = code.fma(cube.high(), code.fma(z, series, code.real(twoThirds[1])), low);
        return numerics.sum(leading.high(), low);
    }

    private int withLogLimits(int x, int log) {
        int zero = code.real(0);
        int ofPositive = code.ifLess(x, code.real(Double.POSITIVE_INFINITY), log, x);
        int ofOthers = code.ifEqual(x, zero, code.real(Double.NEGATIVE_INFINITY), code.real(Double.NaN));
        return code.ifLess(zero, x, ofPositive, ofOthers);
    }

    /** A positive finite x, with 1 + fraction between √½ and √2. */
    private Scaled decomposed(int x) {
        int digits = code.fractionBits();
        double allIntegers = Math.scalb(1.0, digits);
        int smallest = code.real(code.isFloat() ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        int normal = code.ifLess(x, smallest, code.multiply(x, code.real(allIntegers)), x);
        double bias = allIntegers + code.exponentBias();
        int offset = code.ifLess(x, smallest, code.real(bias + digits), code.real(bias));
        long lowest = code.bits(Math.sqrt(0.5));
        int moved = code.apply(Code.INTEGER_ADD, normal, code.integer(code.bits(1) - lowest));
        int exponent = code.apply(Code.OR, code.shiftRight(moved, digits), code.integer(code.bits(allIntegers)));
        int significand = code.apply(Code.INTEGER_ADD, code.and(moved, (1L << digits) - 1), code.integer(lowest));
        return new Scaled(code.subtract(exponent, offset), code.subtract(significand, code.real(1)));
    }

    /** Beyond this, exp is 0 or infinite. */
    private double expLimit() {
        return code.isFloat() ? 110 : 760;
    }

    private int clamped(int x) {
        int highest = code.real(expLimit());
        int lowest = code.real(-expLimit());
        return code.ifLess(x, lowest, lowest, code.ifLess(highest, x, highest, x));
    }

    /** exp(x + low), from the Taylor series of what is left after taking out multiples of log 2. */
    private Scaled exponential(int x, int low) {
        int k = nearestInteger(x, 1 / LN_2.doubleValue());
        int r = code.add(code.fma(k, code.real(-ln2[0]), x), code.fma(k, code.real(-ln2[1]), low));
        int series = numerics.polynomial(r, code.isFloat() ? 6 : 12, n -> 1 / Numerics.factorial(n + 2));
        return new Scaled(k, code.fma(code.multiply(r, r), series, r));
    }

    /** Scales in two steps, so that the result overflows and underflows by rounding. */
    private int value(Scaled scaled) {
        int half = nearestInteger(scaled.exponent(), 0.5);
        int scale = twoToThe(half);
        return code.multiply(
                code.fma(scaled.fraction(), scale, scale), twoToThe(code.subtract(scaled.exponent(), half)));
    }

    private int nearestInteger(int x, double factor) {
        int rounder = code.real(numerics.rounder());
        return code.subtract(code.fma(x, code.real(factor), rounder), rounder);
    }

    private int twoToThe(int k) {
        return code.shiftLeft(code.add(k, code.real(numerics.rounder() + code.exponentBias())), code.fractionBits());
    }
}
