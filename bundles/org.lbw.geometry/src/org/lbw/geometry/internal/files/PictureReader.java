package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.pictures.Pictures;
import org.lbw.geometry.internal.pictures.Slice;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.scan.Spacing;

/**
 * A picture, or a stack of them along z: the pages of a TIFF file, or the pictures in a folder in the order of their
 * numbers. The top of a picture is its highest y.
 */
public final class PictureReader implements ScanReader {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    @Override
    public boolean accepts(Path file) {
        return isPicture(file) || Files.isDirectory(file);
    }

    static boolean isPicture(Path file) {
        return Inputs.hasExtension(file, "png", "bmp", "tif", "tiff", "btf", "tf8", "gif", "jpg", "jpeg");
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        boolean isFolder = Files.isDirectory(file);
        List<Path> files = isFolder ? stack(file) : List.of(file);
        Set<String> warnings = new LinkedHashSet<>();
        List<Slice> slices = new ArrayList<>();
        Optional<Spacing> spacing = Optional.empty();
        for (Path picture : files) {
            Pictures some = Pictures.of(picture, options, files.size() > 1, warnings::add);
            spacing = spacing.or(some::spacing);
            slices.addAll(some.slices());
            if (slices.size() > Pictures.MOST_SLICES) {
                throw Pictures.tooMany(file);
            }
        }
        stranger(files).ifPresent(warnings::add);
        return new Pictures(slices, spacing).stacked(file, List.copyOf(warnings));
    }

    private static List<Path> stack(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> pictures = entries.filter(
                            entry -> isPicture(entry) && !name(entry).startsWith("."))
                    .sorted(Comparator.comparing(PictureReader::withPaddedNumbers)
                            .thenComparing(PictureReader::name))
                    .toList();
            if (pictures.isEmpty()) {
                throw Inputs.fault(folder, "the folder holds no pictures. Name a file, or a folder of slices.");
            }
            return pictures;
        }
    }

    /** Scanners leave previews and projections among the numbered slices. */
    private static Optional<String> stranger(List<Path> files) {
        Map<String, List<Path>> series = files.stream()
                .collect(Collectors.groupingBy(
                        file -> NUMBER.matcher(name(file).toLowerCase(Locale.ROOT))
                                .replaceAll("0"),
                        TreeMap::new,
                        Collectors.toList()));
        return series.size() == 1 || series.size() == files.size()
                ? Optional.empty()
                : series.values().stream()
                        .min(Comparator.comparingInt(List::size))
                        .map(few ->
                                name(few.getFirst()) + " is named unlike the other pictures, but is read as a slice."
                                        + " Move it away if it is none.");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String withPaddedNumbers(Path file) {
        return NUMBER.matcher(name(file).toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }
}
