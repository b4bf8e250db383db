package org.lbw.geometry.internal.scan;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.shapes.Point;

/**
 * The sides of a voxel, as its file states them.
 *
 * @param unit as in a formula, such as "mm"; empty if the file names none
 */
public record Spacing(Point sides, String unit) {
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "nm", 1e-9, "in", 0.0254);

    public static Spacing of(Path file, Point sides, String unit) {
        for (int axis = 0; axis < 3; axis++) {
            if (!(sides.get(axis) >= 1e-30 && sides.get(axis) <= 1e30)) {
                throw Inputs.fault(
                        file, "the spacing along %c is %s. Give a positive length there.", 'x' + axis, sides.get(axis));
            }
        }
        return new Spacing(sides, symbol(unit));
    }

    /** The usual symbol of a unit, of the many spellings in files. */
    public static String symbol(String unit) {
        String name = unit.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\\\u00b5|&#181;|&#xb5;|[\u00b5\u03bc\ufffd]|micro(?=met)", "u")
                .replaceAll("met(er|re)s?$", "m")
                .replaceAll("^(m(?=illi)|c(?=enti)|n(?=ano)).{3,4}m$", "$1m");
        return switch (name) {
            case "micron", "microns" -> "um";
            case "inch", "inches" -> "in";
            case "pixel", "pixels" -> "";
            default -> name;
        };
    }

    /** The length of a unit in metres, if it is a known one. */
    public static OptionalDouble metres(String unit) {
        return METRES.containsKey(unit) ? OptionalDouble.of(METRES.get(unit)) : OptionalDouble.empty();
    }

    /** Whether the sides are equal to a part in a thousand. */
    public boolean isCubic() {
        return sides.times(1 / sides.x()).minus(Point.all(1)).length() < 1e-3;
    }

    public String text() {
        return (ValueShares.text((float) sides.x()) + " x " + ValueShares.text((float) sides.y()) + " x "
                        + ValueShares.text((float) sides.z()) + " " + unit)
                .strip();
    }
}
