package org.lbw.geometry.internal.files;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;

/** The layout of an array whose file does not name its axes. */
final class VoxelArray {
    private static final Pattern SIZE = Pattern.compile("(?<!\\d)(\\d{1,9})[xX](\\d{1,9})(?:[xX](\\d{1,9}))?(?!\\d)");

    private VoxelArray() {}

    /** The axes that the user states for an array of this rank; by default zyx, yx or x. */
    static List<Integer> axes(Path file, ReadOptions options, int rank) {
        String natural = "zyx".substring(3 - rank);
        String stated = options.axisOrder().strip().toLowerCase(Locale.ROOT);
        List<Integer> axes = (stated.isEmpty() ? natural : stated)
                .chars()
                .mapToObj(letter -> letter - 'x')
                .toList();
        // An order of all three axes also serves an array that has fewer.
        boolean valid = axes.size() >= rank
                && axes.stream().distinct().count() == axes.size()
                && axes.stream().allMatch(axis -> axis >= 0 && axis < axes.size() && axis < 3);
        if (!valid) {
            throw Inputs.fault(
                    file,
                    "'%s' is no axis order for an array with %d indices. Name each axis once, the slowest first,"
                            + " as in '%s'.",
                    stated,
                    rank,
                    natural);
        }
        return axes.stream().filter(axis -> axis < rank).toList();
    }

    /** The size that the user states, or else the one in the file's name; empty if there is neither. */
    static List<Integer> statedSize(Path file, ReadOptions options) {
        Matcher match = SIZE.matcher(String.valueOf(file.getFileName()));
        List<Integer> size = new ArrayList<>(options.size());
        if (size.isEmpty() && match.find()) {
            for (int group = 1; group <= 3 && match.group(group) != null; group++) {
                size.add(Integer.valueOf(match.group(group)));
            }
        }
        return size;
    }

    /** The layout of so many voxels along x, y and z, in the order that the user states. */
    static Layout layout(Path file, ReadOptions options, List<Integer> size) {
        if (size.isEmpty() || size.size() > 3 || size.stream().anyMatch(count -> count < 1)) {
            throw Inputs.fault(
                    file,
                    "a raw file does not say how many voxels it has. State the numbers along x, y and z, or put"
                            + " them in its name, as in rock_200x200x100.raw.");
        }
        return layout(size, axes(file, options, size.size()));
    }

    /** @param axes the axis of each index, from the slowest to the fastest */
    static Layout layout(List<Integer> size, List<Integer> axes) {
        return new Layout(
                new Site(size.get(0), size.size() > 1 ? size.get(1) : 1, size.size() > 2 ? size.get(2) : 1),
                Stream.concat(axes.reversed().stream(), Layout.X_FASTEST.stream())
                        .distinct()
                        .toList(),
                Set.of());
    }

    static double bytes(Layout layout, SampleType type) {
        return (double) layout.size().x() * layout.size().y() * layout.size().z() * type.bytes();
    }

    /** The binary values from an offset on. */
    static Scan scan(Path file, long offset, SampleType type, Layout layout) {
        return new Scan(file, layout, Optional.empty(), Optional.empty(), List.of(), sink -> {
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(offset);
                Numbers.binary(in, type).transfer(file, layout.count(), sink);
            }
        });
    }
}
