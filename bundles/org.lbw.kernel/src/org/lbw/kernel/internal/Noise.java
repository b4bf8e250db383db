package org.lbw.kernel.internal;

/**
 * The counter-based generator. The low half of the counter is scrambled once for all keys; each key then needs only two
 * 32-bit products. The key and the high half of the counter are mixed into a seed once per call. Float takes 23 of the
 * 32 bits and double all of them, so both precisions see the same noise.
 */
final class Noise {
    /** The shifts and factors of Wellons' integer hash "triple32". */
    private static final int[] SHIFTS = {17, 11, 15, 14};

    private static final int[] FACTORS = {0xed5ad4bb, 0xac4c1b51, 0x31848bab};
    private static final int LAST_FACTOR = 0x846ca68b;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private Noise() {}

    /** Its high half is odd, to serve as a factor. */
    static long seed(long key, long counter) {
        return mix(mix(key + GOLDEN_RATIO) + (counter >>> Integer.SIZE) * GOLDEN_RATIO) | 1L << Integer.SIZE;
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }

    static float uniformFloat(long key, long counter) {
        return ((hash(key, counter) >>> 9) + 0.5f) * 0x1p-23f;
    }

    static double uniformDouble(long key, long counter) {
        return (Integer.toUnsignedLong(hash(key, counter)) + 0.5) * 0x1p-32;
    }

    private static int hash(long key, long counter) {
        int x = (int) counter;
        for (int round = 0; round < FACTORS.length; round++) {
            x = (x ^ x >>> SHIFTS[round]) * FACTORS[round];
        }
        x ^= x >>> SHIFTS[FACTORS.length];
        long seed = seed(key, counter);
        x = (x ^ (int) seed) * (int) (seed >>> Integer.SIZE);
        return (x ^ x >>> 16) * LAST_FACTOR;
    }

    /** The same function as instructions. */
    static int lower(Assembler code, int keyPointer) {
        int x = code.apply(Code.COUNTER);
        for (int round = 0; round < FACTORS.length; round++) {
            x = times(code, folded(code, x, SHIFTS[round]), FACTORS[round]);
        }
        x = code.xor(folded(code, x, SHIFTS[FACTORS.length]), code.emit(Code.SEED_LOW, keyPointer));
        x = code.apply(Code.MULTIPLY_32, x, code.emit(Code.SEED_HIGH, keyPointer));
        x = times(code, folded(code, x, 16), LAST_FACTOR);
        int fraction = code.isFloat() ? code.shiftRight(x, 9) : code.shiftLeft(x, 20);
        int oneToTwo = code.apply(Code.OR, fraction, code.integer(code.bits(1)));
        return code.subtract(oneToTwo, code.real(1 - (code.isFloat() ? 0x1p-24 : 0x1p-33)));
    }

    private static int folded(Assembler code, int x, int shift) {
        return code.xor(x, code.shiftRight(x, shift));
    }

    private static int times(Assembler code, int x, int factor) {
        return code.apply(Code.MULTIPLY_32, x, code.integer(Integer.toUnsignedLong(factor)));
    }
}
