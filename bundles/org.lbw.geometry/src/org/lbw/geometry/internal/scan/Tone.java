package org.lbw.geometry.internal.scan;

import java.util.List;

/**
 * How the values of a picture look.
 *
 * @param top the value at the end of the grey scale: 255 for bytes, and 1 for a type that has no such end
 * @param palette the lightness of each value; empty for a grey scale
 */
public record Tone(double top, boolean zeroIsWhite, List<Double> palette) {
    public static Tone grey(double top) {
        return new Tone(top, false, List.of());
    }

    /** The lightness of a colour, in the scale of its components (ITU-R BT.601). */
    public static double luma(double red, double green, double blue) {
        return (299 * red + 587 * green + 114 * blue) / 1000;
    }

    /** 0 for black, and 1 for white. */
    public double lightness(double value) {
        if (!palette.isEmpty()) {
            return palette.get((int) Math.clamp(value, 0, palette.size() - 1));
        }
        return zeroIsWhite ? 1 - value / top : value / top;
    }

    /** Whether the type of the values says which is black and which is white. */
    boolean hasScale() {
        return top > 1 || !palette.isEmpty();
    }
}
