package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.scan.Tone;

/** The slices in one file, and what the file says of them. */
public record Pictures(List<Slice> slices, Optional<Spacing> spacing) {
    public static final int MOST_SLICES = 100_000;

    /** @param inFolder whether the file is one of a folder of slices, and so may speak of more than it holds */
    public static Pictures of(Path file, ScanOptions options, boolean inFolder, Consumer<String> warnings)
            throws IOException {
        if (TiffDirectory.isTiff(file)) {
            return TiffStack.read(file, options, inFolder, warnings);
        }
        options.requireWhole(file);
        return new Pictures(JdkPictures.slices(file), Optional.empty());
    }

    public static GeometryException tooMany(Path file) {
        return Inputs.fault(file, "the stack has more than %d pictures. Save a part of it.", MOST_SLICES);
    }

    /** The slices as one scan. Where they differ in type or palette, its values are their greys from 0 to 255. */
    public Scan stacked(Path file, List<String> warnings) {
        if (slices.size() > MOST_SLICES) {
            throw tooMany(file);
        }
        Slice first = slices.getFirst();
        for (int z = 0; z < slices.size(); z++) {
            Slice slice = slices.get(z);
            if (slice.width() != first.width() || slice.height() != first.height()) {
                throw Inputs.fault(
                        slice.file(),
                        "slice %d has %d x %d pixels, but the first has %d x %d. Give all slices one size.",
                        z + 1,
                        slice.width(),
                        slice.height(),
                        first.width(),
                        first.height());
            }
        }
        boolean alike = slices.stream().allMatch(slice -> slice.tone().equals(first.tone()));
        Layout layout = new Layout(new Site(first.width(), first.height(), slices.size()), Layout.X_FASTEST, Set.of(1));
        return new Scan(file, layout, Optional.of(alike ? first.tone() : Tone.grey(255)), spacing, warnings, sink -> {
            for (Slice slice : slices) {
                double[] values = slice.pixels().read();
                if (!alike) {
                    Arrays.setAll(values, i -> grey(slice, values[i]));
                }
                sink.accept(values, values.length);
            }
        });
    }

    private static double grey(Slice slice, double value) {
        double lightness = slice.tone().lightness(value);
        if (lightness <= -0.5 || lightness >= 1.5) {
            throw Inputs.fault(slice.file(), "the slices hold different types of values. Save them all with one type.");
        }
        return Math.rint(255_000 * lightness) / 1000;
    }
}
