package org.lbw.engine.internal.ranks;

/**
 * The CRC-32C of a whole from those of its pieces. A checksum is a polynomial over GF(2), with x⁰ in the highest bit.
 * That of the whole is the sum, by exclusive or, of each piece's times x to the number of bits that follow the piece.
 */
final class Checksum {
    /** Castagnoli's, without its x³². */
    private static final int POLYNOMIAL = 0x82f63b78;

    private static final int ONE = 1 << 31;

    private Checksum() {}

    /** What a piece with this checksum adds to that of the whole, if so many bytes follow it. */
    static int followedBy(int checksum, long bytes) {
        int result = checksum;
        int power = ONE >>> Byte.SIZE;
        for (long left = bytes; left > 0; left >>= 1) {
            if ((left & 1) == 1) {
                result = times(result, power);
            }
            power = times(power, power);
        }
        return result;
    }

    private static int times(int a, int b) {
        int product = 0;
        int shifted = b;
        for (int term = ONE; term != 0; term >>>= 1) {
            product ^= (a & term) == 0 ? 0 : shifted;
            shifted = (shifted >>> 1) ^ ((shifted & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }
}
