package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.pictures.TiffDirectory.Tag;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.shapes.Point;

/**
 * What the description of a TIFF file's first page says of the stack, as ImageJ, OME or tifffile write it.
 *
 * @param mayBeOnePage whether the planes may lie one after another behind a single directory
 */
record StackDescription(Hyperstack stack, Optional<Spacing> spacing, boolean mayBeOnePage) {
    private static final Pattern SHAPE = Pattern.compile("^\\{.*?\"shape\": *\\[([\\d, ]{1,200})]", Pattern.DOTALL);
    private static final Pattern AXES = Pattern.compile("\"axes\": *\"([A-Za-z]{1,20})\"");

    static StackDescription of(TiffDirectory first, int pages, Consumer<String> warnings) throws IOException {
        String text = first.description();
        if (text.startsWith("ImageJ=") || text.startsWith("SCIFIO=")) {
            return ofImageJ(first, text, pages);
        }
        if (OmeDescription.isOme(text)) {
            return OmeDescription.read(first, text, pages);
        }
        Matcher shape = SHAPE.matcher(text);
        boolean truncated = text.contains("\"truncated\": true");
        Hyperstack stack =
                shape.find() ? ofArray(first, shape.group(1), text, pages, warnings) : Hyperstack.plain(pages);
        return new StackDescription(stack, Optional.empty(), truncated);
    }

    private static StackDescription ofImageJ(TiffDirectory first, String text, int pages) throws IOException {
        Map<String, String> keys = new HashMap<>();
        text.lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> keys.put(pair[0].strip(), pair[1].strip()));
        Path file = first.file();
        int images = count(file, keys, "images");
        Hyperstack stack = new Hyperstack(
                "CZT",
                count(file, keys, "slices"),
                count(file, keys, "channels"),
                count(file, keys, "frames"),
                Map.of());
        if (stack.planes() != images || images == 1) {
            if (stack.channels() > 1 || stack.frames() > 1) {
                throw TiffDirectory.damaged(
                        file, "its slices, channels and frames do not make its " + images + " images");
            }
            stack = Hyperstack.plain(images);
        }
        // Pages may have been appended to a stack whose description stayed as it was.
        if (stack.slices() == images && pages > images) {
            stack = Hyperstack.plain(pages);
        }
        return new StackDescription(stack, spacing(first, keys), true);
    }

    private static Optional<Spacing> spacing(TiffDirectory first, Map<String, String> keys) throws IOException {
        String unit = Spacing.symbol(keys.getOrDefault("unit", ""));
        double x = 1 / first.fraction(Tag.X_RESOLUTION);
        double y = 1 / first.fraction(Tag.Y_RESOLUTION);
        // ImageJ leaves out a spacing of 1, and that of a single slice.
        double z = length(keys.getOrDefault("spacing", keys.containsKey("images") ? "1" : Double.toString(x)));
        Point sides = first.number(Tag.ORIENTATION, 1) > 4 ? new Point(y, x, z) : new Point(x, y, z);
        return unit.isEmpty() && !keys.containsKey("spacing")
                ? Optional.empty()
                : spacing(sides, List.of(unit, keys.getOrDefault("yunit", unit), keys.getOrDefault("zunit", unit)));
    }

    /** The spacing in the unit of x; none if the file's numbers make no sense, since a picture needs none. */
    static Optional<Spacing> spacing(Point sides, List<String> units) {
        String unit = Spacing.symbol(units.getFirst());
        Point inOneUnit = sides;
        for (int axis = 0; axis < 3; axis++) {
            String own = Spacing.symbol(units.get(axis));
            double side = sides.get(axis)
                    * (own.equals(unit)
                            ? 1
                            : Spacing.metres(own).orElse(0)
                                    / Spacing.metres(unit).orElse(0));
            if (!(side >= 1e-30 && side <= 1e30)) {
                return Optional.empty();
            }
            inOneUnit = inOneUnit.with(axis, side);
        }
        return Optional.of(new Spacing(inOneUnit, unit));
    }

    static double length(String text) {
        try {
            return Math.abs(Double.parseDouble(text));
        } catch (NumberFormatException _) {
            return Double.NaN;
        }
    }

    static int count(Path file, Map<String, String> keys, String key) {
        String text = keys.getOrDefault(key, "1");
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw TiffDirectory.damaged(file, "its description gives '" + text + "' for " + key);
        }
        return Integer.parseInt(text);
    }

    /** tifffile notes the shape of the array that it wrote, and the letters of its axes if it was told them. */
    private static Hyperstack ofArray(
            TiffDirectory first, String shape, String text, int pages, Consumer<String> warnings) throws IOException {
        double[] sizes = Stream.of(shape.split(","))
                .mapToDouble(StackDescription::length)
                .toArray();
        Matcher named = AXES.matcher(text);
        String axes = named.find() && named.group(1).length() == sizes.length
                ? named.group(1).toUpperCase(Locale.ROOT)
                : "Q".repeat(sizes.length);
        requireUsualOrder(first, axes);
        int samples = first.number(Tag.SAMPLES, 1);
        if (sizes.length == 3 && sizes[0] == samples && samples > 1 && axes.charAt(0) == 'Q') {
            warnings.accept(
                    "an array of " + samples + " slices was saved as the colours of one picture, and is read so."
                            + " If it is a stack, save it with photometric='minisblack'.");
        }
        double inPage = (double) first.number(Tag.WIDTH, 0) * first.number(Tag.HEIGHT, 0) * samples;
        double planes = Arrays.stream(sizes).reduce(1, (a, b) -> a * b) / inPage;
        Map<Character, Integer> counts = new LinkedHashMap<>();
        double leading = 1;
        for (int i = 0; i < sizes.length && leading < planes; i++) {
            leading *= sizes[i];
            if (sizes[i] > 1
                    && counts.put("CT".indexOf(axes.charAt(i)) < 0 ? 'Z' : axes.charAt(i), (int) sizes[i]) != null) {
                throw Inputs.fault(
                        first.file(),
                        "the array has the shape (%s), and does not say which index is z. Save one with three indices,"
                                + " or name its axes, as in metadata={'axes': 'TZYX'}.",
                        shape);
            }
        }
        return ofCounts(counts, pages);
    }

    private static void requireUsualOrder(TiffDirectory first, String axes) {
        if (!"ZYX".endsWith(axes.replaceAll("[^XYZ]", "")) && axes.matches(".*[XY].*")) {
            throw Inputs.fault(
                    first.file(),
                    "the array's axes are named %s, but a TIFF holds z in its pages, y in its rows and x in its columns. Transpose the array to ZYX, and save it again.",
                    axes);
        }
    }

    /** @param counts the size along some of the letters, the slowest first */
    private static Hyperstack ofCounts(Map<Character, Integer> counts, int pages) {
        if (counts.size() <= 1 && !counts.containsKey('C')) {
            // Each call that appends to a file adds an array, and only the first is described here.
            return Hyperstack.plain(
                    Math.max(pages, counts.values().stream().findAny().orElse(1)));
        }
        "ZCT".chars().forEach(letter -> counts.putIfAbsent((char) letter, 1));
        StringBuilder order = new StringBuilder();
        counts.keySet().forEach(letter -> order.insert(0, letter));
        return new Hyperstack(
                order.toString(),
                counts.getOrDefault('Z', 1),
                counts.getOrDefault('C', 1),
                counts.getOrDefault('T', 1),
                Map.of());
    }
}
