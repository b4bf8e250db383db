package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Inputs;

/**
 * The lines at the start of an NRRD or MetaImage file.
 *
 * @param fields by their keys, in lower case and without spaces
 * @param lines all that were read
 * @param end the offset of what follows them
 */
record TextHeader(Path file, Map<String, String> fields, List<String> lines, long end) {
    private static final int LONGEST = 1 << 22;
    private static final String NRRD_DATA = "datafile";
    private static final String META_DATA = "elementdatafile";

    static boolean isNrrd(Path file) {
        return Inputs.hasExtension(file, "nrrd", "nhdr");
    }

    static boolean isMetaImage(Path file) {
        return Inputs.hasExtension(file, "mha", "mhd");
    }

    /** The header ends with an empty line in NRRD, and with the name of the data in MetaImage, unless a list follows. */
    static TextHeader read(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(LONGEST);
        }
        Map<String, String> fields = new HashMap<>();
        List<String> lines = new ArrayList<>();
        TextHeader growing = new TextHeader(file, fields, lines, 0);
        int at = 0;
        while (at < start.length && !growing.isComplete()) {
            int stop = at;
            while (stop < start.length && start[stop] != '\n') {
                stop++;
            }
            String line = new String(start, at, stop - at, StandardCharsets.UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
            lines.add(line);
            if (!growing.hasList()) {
                growing.field(line).ifPresent(field -> fields.put(field.getKey(), field.getValue()));
            }
            at = stop + 1;
        }
        if (at >= LONGEST) {
            throw Inputs.fault(
                    file, "the header does not end within 4 MiB. Check that the file is what its name says.");
        }
        return new TextHeader(file, fields, lines, Math.min(at, start.length));
    }

    private boolean isComplete() {
        return isNrrd(file) ? !lines.isEmpty() && lines.getLast().isEmpty() : !data().isEmpty() && !hasList();
    }

    /** NRRD's remarks start with #, and its free notes have := in them. */
    private Optional<Map.Entry<String, String>> field(String line) {
        String[] parts = line.split(isNrrd(file) ? ":" : "=", 2);
        return parts.length < 2 || line.startsWith("#") || parts[1].startsWith("=")
                ? Optional.empty()
                : Optional.of(Map.entry(key(parts[0]), parts[1].strip()));
    }

    private static String key(String name) {
        return name.replace(" ", "").strip().toLowerCase(Locale.ROOT);
    }

    /** What the header says of where its data is. */
    String data() {
        return fields.getOrDefault(isNrrd(file) ? NRRD_DATA : META_DATA, "");
    }

    boolean hasList() {
        return data().matches("LIST(\\s.*)?");
    }

    /** The index of the line that gives {@link #data}. */
    int dataLine() {
        return IntStream.range(0, lines.size())
                .filter(i -> field(lines.get(i))
                        .filter(field -> field.getKey().equals(isNrrd(file) ? NRRD_DATA : META_DATA))
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** The first of some fields that is there. */
    Optional<String> text(String... names) {
        return Stream.of(names)
                .map(name -> fields.get(key(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    String required(String name) {
        return text(name)
                .orElseThrow(() -> Inputs.fault(file, "the header has no '%s'. Add it, or save the file again.", name));
    }

    long whole(String name, long least, long usual) {
        String text = text(name).orElse(Long.toString(usual));
        if (!text.matches("-?\\d{1,18}") || Long.parseLong(text) < least) {
            throw unknown(name, "a whole number from " + least);
        }
        return Long.parseLong(text);
    }

    /** The size along each of the axes that another field counts. */
    int[] sizes(String name, String rank) {
        String[] words = required(name).split("\\s+");
        if (words.length != whole(rank, 1, words.length)
                || !Stream.of(words).allMatch(word -> word.matches("[1-9]\\d{0,8}"))) {
            throw unknown(name, "a positive whole number for each axis");
        }
        return Stream.of(words).mapToInt(Integer::parseInt).toArray();
    }

    GeometryException unknown(String name, String wanted) {
        return Inputs.fault(
                file,
                "'%s' is '%.80s', which cannot be read. It must be %s: correct it, or save the file so.",
                name,
                text(name).orElse(""),
                wanted);
    }
}
