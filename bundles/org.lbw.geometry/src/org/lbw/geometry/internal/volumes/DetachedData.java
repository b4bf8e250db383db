package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Inputs;

/** The files in which an NRRD or MetaImage header keeps its values: one, a list, or a numbered series. */
public final class DetachedData {
    private static final int MOST_FILES = 100_000;
    private static final Pattern SERIES = Pattern.compile(
            "([^%]*)%(0?[1-9]?)[diu]([^%]*?)\\s+(-?\\d{1,9})\\s+(-?\\d{1,9})(?:\\s+(-?[1-9]\\d{0,8}))?(\\s+\\d)?");

    private DetachedData() {}

    /** Those of a file; none if it is no such header, or cannot be read, which its reader will report. */
    public static List<Path> of(Path file) {
        try {
            boolean isHeader = (TextHeader.isNrrd(file) || TextHeader.isMetaImage(file)) && Files.isRegularFile(file);
            return isHeader ? of(TextHeader.read(file)) : List.of();
        } catch (IOException | GeometryException _) {
            return List.of();
        }
    }

    static List<Path> of(TextHeader header) {
        try {
            return names(header).stream()
                    .map(name -> header.file().resolveSibling(name.replace('\\', '/')))
                    .toList();
        } catch (InvalidPathException e) {
            throw Inputs.fault(header.file(), "the name of its data file is damaged. Correct it in the header.");
        }
    }

    /** The text of a header that has detached data, with other names for the files of {@link #of}. */
    public static byte[] headerNaming(Path file, List<String> names) throws IOException {
        TextHeader header = TextHeader.read(file);
        if (names.equals(names(header))) {
            return Files.readAllBytes(file);
        }
        List<String> lines = new ArrayList<>(header.lines());
        lines.subList(header.dataLine(), header.hasList() ? lines.size() : header.dataLine() + 1)
                .clear();
        lines.removeIf(String::isEmpty);
        String key = TextHeader.isNrrd(file) ? "data file: " : "ElementDataFile = ";
        if (header.hasList() || names.size() > 1) {
            lines.add(key + (header.hasList() ? header.data() : "LIST"));
            lines.addAll(names);
        } else {
            lines.add(key + names.getFirst());
        }
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> names(TextHeader header) {
        String data = header.data();
        if (header.hasList()) {
            return header.lines().stream()
                    .skip(header.dataLine() + 1L)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
        Matcher series = SERIES.matcher(data);
        if (data.length() > 1000 || !series.matches()) {
            return data.isEmpty() || data.equalsIgnoreCase("LOCAL") ? List.of() : List.of(data);
        }
        long first = Long.parseLong(series.group(4));
        long step = Long.parseLong(Objects.requireNonNullElse(series.group(6), "1"));
        long count = (Long.parseLong(series.group(5)) - first) / step + 1;
        if (count < 1 || count > MOST_FILES) {
            throw Inputs.fault(header.file(), "the header names %d data files. Name from 1 to %d.", count, MOST_FILES);
        }
        String number = "%" + series.group(2).replaceFirst("^0$", "") + "d";
        return LongStream.range(0, count)
                .mapToObj(i -> series.group(1) + String.format(Locale.ROOT, number, first + i * step) + series.group(3))
                .toList();
    }
}
