package org.lbw.geometry.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one value of an array is stored. The kind is NumPy's: b, u, i or f. */
public record SampleType(char kind, int bytes, ByteOrder order) {
    private static final Pattern NAME = Pattern.compile("(uint|int|float)(8|16|32|64)(le|be)?");
    private static final Pattern NUMPY = Pattern.compile("([<>|=]?)([buif])([1248])");

    /** A type such as uint8 or float32be; little-endian unless it says otherwise. */
    public static Optional<SampleType> named(String name) {
        Matcher match = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        return match.matches()
                ? of(match.group(1), Integer.parseInt(match.group(2)) / Byte.SIZE, "be".equals(match.group(3)))
                : Optional.empty();
    }

    public static Optional<SampleType> ofNumpy(String description) {
        Matcher match = NUMPY.matcher(description);
        return match.matches()
                ? of(match.group(2), Integer.parseInt(match.group(3)), ">".equals(match.group(1)))
                : Optional.empty();
    }

    private static Optional<SampleType> of(String kind, int bytes, boolean big) {
        return Optional.of(new SampleType(kind.charAt(0), bytes, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN))
                .filter(type -> type.kind != 'f' || bytes > 1);
    }

    /** The next value of a buffer that has this type's byte order. */
    public double next(ByteBuffer buffer) {
        long bits = switch (bytes) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
        if (kind == 'u' && bytes == Long.BYTES && bits < 0) {
            // Halved with its last bit kept, so that it is rounded only once.
            return 2.0 * (bits >>> 1 | bits & 1);
        }
        if (kind != 'f') {
            return kind != 'i' && bits < 0 ? bits + Math.scalb(1.0, Byte.SIZE * bytes) : bits;
        }
        return switch (bytes) {
            case 2 -> Float.float16ToFloat((short) bits);
            case 4 -> Float.intBitsToFloat((int) bits);
            default -> Double.longBitsToDouble(bits);
        };
    }
}
