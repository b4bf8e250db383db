package org.lbw.kernel.internal;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/** The pieces from which the elementary functions are built. */
final class Numerics {
    /** An unevaluated sum, which has about twice the digits of one value. */
    record Wide(int high, int low) {}

    private final Assembler code;

    Numerics(Assembler code) {
        this.code = code;
    }

    static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    /** The constant as a sum of numbers of the kernel's precision, largest first. */
    double[] split(BigDecimal constant, int pieces) {
        double[] result = new double[pieces];
        BigDecimal rest = constant;
        for (int i = 0; i < pieces; i++) {
            result[i] = code.rounded(rest.doubleValue());
            rest = rest.subtract(new BigDecimal(result[i]));
        }
        return result;
    }

    /** Adding this rounds a small number to an integer, which the low bits of the sum then hold. */
    double rounder() {
        return Math.scalb(1.5, code.fractionBits());
    }

    /** The sum of coefficient(n)·xⁿ for n below the number of terms. */
    int polynomial(int x, int terms, IntToDoubleFunction coefficient) {
        int sum = code.real(coefficient.applyAsDouble(terms - 1));
        for (int n = terms - 2; n >= 0; n--) {
            sum = code.fma(sum, x, code.real(coefficient.applyAsDouble(n)));
        }
        return sum;
    }

    /** The exact sum, if a is 0 or at least as large as b (Dekker 1971). */
    Wide sum(int a, int b) {
        int high = code.add(a, b);
        return new Wide(high, code.add(code.subtract(a, high), b));
    }

    /** The exact product. */
    Wide product(int a, int b) {
        int high = code.multiply(a, b);
        return new Wide(high, code.fma(a, b, code.negate(high)));
    }

    Wide product(Wide a, int b) {
        Wide leading = product(a.high(), b);
        return new Wide(leading.high(), code.fma(a.low(), b, leading.low()));
    }

    int floor(int x) {
        int allIntegers = code.real(Math.scalb(1.0, code.fractionBits()));
        int size = code.abs(x);
        int nearest = code.timesSignOf(code.subtract(code.add(size, allIntegers), allIntegers), x);
        int below = code.ifLess(x, nearest, code.subtract(nearest, code.real(1)), nearest);
        return code.ifLess(size, allIntegers, below, x);
    }
}
