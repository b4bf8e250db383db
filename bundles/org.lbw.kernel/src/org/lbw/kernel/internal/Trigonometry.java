package org.lbw.kernel.internal;

import java.math.BigDecimal;

/** sin, cos and atan2 from arithmetic and bit operations, with the special values of {@link StrictMath}. */
final class Trigonometry {
    private static final BigDecimal HALF_PI =
            new BigDecimal("1.57079632679489661923132169163975144209858469968755291048747");

    private final Assembler code;
    private final Numerics numerics;
    private final double[] halfPi;

    Trigonometry(Assembler code) {
        this.code = code;
        this.numerics = new Numerics(code);
        this.halfPi = numerics.split(HALF_PI, 3);
    }

    int sin(int x) {
        return code.timesSignOf(wave(code.abs(x), false), x);
    }

    int cos(int x) {
        return wave(code.abs(x), true);
    }

    /** An angle so large that its neighbours are half a radian away has no phase left, and counts as 0. */
    private int wave(int size, boolean cosine) {
        int limit = code.real(Math.scalb(1.0, code.fractionBits() - 1));
        int angle = code.ifLess(size, limit, size, code.subtract(size, size));
        int rounder = code.real(numerics.rounder());
        int quadrant = code.fma(angle, code.real(2 / Math.PI), rounder);
        int quarters = code.subtract(quadrant, rounder);
        int r = angle;
        for (double piece : halfPi) {
            r = code.fma(quarters, code.real(-piece), r);
        }
        return inQuadrant(r, cosine ? code.apply(Code.INTEGER_ADD, quadrant, code.integer(1)) : quadrant);
    }

    /** sin(r + quadrant·π/2), of which quadrant only the two lowest bits count. */
    private int inQuadrant(int r, int quadrant) {
        int z = code.multiply(r, r);
        int terms = code.isFloat() ? 5 : 8;
        int odd = numerics.polynomial(z, terms, n -> -alternating(n) / Numerics.factorial(2 * n + 3));
        int sin = code.fma(code.multiply(r, z), odd, r);
        int cos = numerics.polynomial(z, terms + 1, n -> alternating(n) / Numerics.factorial(2 * n));
        int swap = code.apply(Code.INTEGER_SUBTRACT, code.integer(0), code.and(quadrant, 1));
        int chosen = code.xor(sin, code.apply(Code.AND, code.xor(sin, cos), swap));
        return code.timesSignOf(chosen, code.shiftLeft(quadrant, code.wordBits() - 2));
    }

    int atan2(int y, int x) {
        int zero = code.real(0);
        int one = code.real(1);
        int across = code.abs(x);
        int up = code.abs(y);
        int ratio = code.divide(code.ifLess(across, up, across, up), code.ifLess(across, up, up, across));
        int inOctant = atan(code.ifEqual(across, up, code.ifEqual(up, zero, zero, one), ratio));
        int inQuadrant = code.ifLess(across, up, reflected(inOctant, 1), inOctant);
        int angle = code.ifLess(code.timesSignOf(one, x), zero, reflected(inQuadrant, 2), inQuadrant);
        return code.timesSignOf(angle, y);
    }

    /** quarters·π/2 − angle. */
    private int reflected(int angle, int quarters) {
        return code.subtract(code.real(quarters * halfPi[0]), code.subtract(angle, code.real(quarters * halfPi[1])));
    }

    /** For t from 0 to 1. Above ½ it uses atan t = π/4 + atan((t − 1)/(t + 1)), where t − 1 is exact. */
    private int atan(int t) {
        int one = code.real(1);
        int half = code.real(0.5);
        int r = code.ifLess(half, t, code.divide(code.subtract(t, one), code.add(t, one)), t);
        int z = code.multiply(r, r);
        int series = numerics.polynomial(z, code.isFloat() ? 10 : 24, n -> -alternating(n) / (2 * n + 3));
        int small = code.fma(code.multiply(r, z), series, r);
        int large = code.add(code.real(halfPi[0] / 2), code.add(small, code.real(halfPi[1] / 2)));
        return code.ifLess(half, t, large, small);
    }

    private static double alternating(int n) {
        return n % 2 == 0 ? 1 : -1;
    }
}
