package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.shapes.Point;

/** NRRD, with its data attached or in other files. */
public final class NrrdReader implements ScanReader {
    private static final Pattern DIRECTION = Pattern.compile("\\(([^()]*)\\)|none");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
    private static final Map<String, String> TYPES = Map.of(
            "signed char|int8(_t)?", "int8",
            "uchar|unsigned char|uint8(_t)?", "uint8",
            "(signed )?short( int)?|int16(_t)?", "int16",
            "ushort|unsigned short( int)?|uint16(_t)?", "uint16",
            "(signed )?int|int32(_t)?", "int32",
            "uint|unsigned int|uint32(_t)?", "uint32",
            "longlong|(signed )?long long( int)?|int64(_t)?", "int64",
            "ulonglong|unsigned long long( int)?|uint64(_t)?", "uint64",
            "float", "float32",
            "double", "float64");

    @Override
    public boolean accepts(Path file) {
        return TextHeader.isNrrd(file);
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        TextHeader header = TextHeader.read(file);
        if (header.lines().isEmpty() || !header.lines().getFirst().startsWith("NRRD")) {
            throw Inputs.fault(file, "it does not start as an NRRD file does. Save it again as NRRD.");
        }
        int[] sizes = header.sizes("sizes", "dimension");
        List<String> directions = each(header, "space directions", DIRECTION, 0, sizes.length);
        List<String> kinds = each(header, "kinds", Pattern.compile("\\S+"), 0, sizes.length);
        List<Integer> inSpace = IntStream.range(0, sizes.length)
                .filter(i -> directions.isEmpty()
                        ? kinds.isEmpty() || kinds.get(i).matches("domain|space|none|\\?\\?\\?")
                        : !directions.get(i).equals("none"))
                .boxed()
                .toList();
        if (inSpace.isEmpty() || inSpace.size() > 3 || sizes.length > inSpace.size() + 1) {
            throw Inputs.fault(
                    file,
                    "it has %d axes, of which %d lie in space. Save a volume with up to three, and at most one more.",
                    sizes.length,
                    inSpace.size());
        }
        List<String> warnings = new ArrayList<>();
        Volume.Part part = part(file, options, sizes, inSpace, kinds, warnings);
        List<Integer> size = inSpace.stream().map(i -> sizes[i]).toList();
        Volume volume = new Volume(file, size, steps(header, directions, inSpace, sizes.length), unit(header));
        return volume.scan(options, part, warnings, values(header)::read);
    }

    /** What a field gives for each axis; nothing if it is absent. */
    private static List<String> each(TextHeader header, String name, Pattern item, int group, int count) {
        List<String> items = item.matcher(header.text(name).orElse(""))
                .results()
                .map(match -> match.group(group))
                .toList();
        if (header.text(name).isPresent() && items.size() != count) {
            throw header.unknown(name, "one entry for each axis");
        }
        return items;
    }

    private static Volume.Part part(
            Path file,
            ScanOptions options,
            int[] sizes,
            List<Integer> inSpace,
            List<String> kinds,
            List<String> warnings) {
        long run = 1;
        for (int i = 0; i < sizes.length; run *= sizes[i++]) {
            if (!inSpace.contains(i)) {
                boolean isTime = !kinds.isEmpty() && kinds.get(i).equals("time");
                int frame = options.frameOf(file, isTime ? sizes[i] : 1, warnings::add);
                int channel = options.channelOf(file, isTime ? 1 : sizes[i], warnings::add);
                return new Volume.Part(frame + channel, sizes[i], run);
            }
        }
        options.requireWhole(file);
        return Volume.Part.ALL;
    }

    private static List<Point> steps(TextHeader header, List<String> directions, List<Integer> inSpace, int rank) {
        if (!directions.isEmpty()) {
            return inSpace.stream()
                    .map(i -> directions.get(i).replaceAll("[()]", ""))
                    .map(text -> Volume.numbers(
                            header.file(), "space directions", text, Math.min(3, text.split(",").length)))
                    .map(step -> Point.padded(step, 0))
                    .toList();
        }
        double[] spacings = Volume.numbers(
                header.file(), "spacings", header.text("spacings").orElse("nan ".repeat(rank)), rank);
        return inSpace.stream().allMatch(i -> Double.isNaN(spacings[i]))
                ? List.of()
                : IntStream.range(0, inSpace.size())
                        .mapToObj(axis -> Point.ZERO.with(axis, spacings[inSpace.get(axis)]))
                        .toList();
    }

    private static String unit(TextHeader header) {
        String name = header.text("space units").isPresent() ? "space units" : "units";
        List<String> units = QUOTED.matcher(header.text(name).orElse(""))
                .results()
                .map(match -> Spacing.symbol(match.group(1)))
                .filter(unit -> Spacing.metres(unit).isPresent())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw header.unknown(name, "the same for every axis");
        }
        return units.isEmpty() ? "" : units.getFirst();
    }

    private static StoredValues values(TextHeader header) {
        String encoding = header.required("encoding").toLowerCase(Locale.ROOT);
        boolean isText = encoding.matches("ascii|te?xt");
        Compression compression = switch (isText ? "raw" : encoding) {
            case "raw" -> Compression.NONE;
            case "gz", "gzip" -> Compression.GZIP;
            case "bz2", "bzip2" -> Compression.BZIP2;
            default -> throw header.unknown("encoding", "raw, gzip, bzip2 or ascii");
        };
        return new StoredValues(
                header,
                isText ? Optional.empty() : Optional.of(type(header)),
                compression,
                header.whole("line skip", 0, 0),
                header.whole("byte skip", -1, 0));
    }

    private static SampleType type(TextHeader header) {
        String stated = header.required("type").toLowerCase(Locale.ROOT);
        String name = TYPES.entrySet().stream()
                .filter(type -> stated.matches(type.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElseThrow(() -> header.unknown("type", "a type of integers, float or double"));
        String endian =
                name.endsWith("8") ? "little" : header.required("endian").toLowerCase(Locale.ROOT);
        if (!endian.matches("little|big")) {
            throw header.unknown("endian", "little or big");
        }
        return SampleType.named(name + endian.charAt(0) + "e").orElseThrow();
    }
}
