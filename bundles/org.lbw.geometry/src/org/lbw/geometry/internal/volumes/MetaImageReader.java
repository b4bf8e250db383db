package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.shapes.Point;

/** MetaImage, the format of ITK: .mha with its data, or .mhd with its data in other files. */
public final class MetaImageReader implements ScanReader {
    @Override
    public boolean accepts(Path file) {
        return TextHeader.isMetaImage(file);
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        TextHeader header = TextHeader.read(file);
        if (!header.text("ObjectType").orElse("Image").equalsIgnoreCase("Image")) {
            throw header.unknown("ObjectType", "Image");
        }
        header.required("ElementDataFile");
        int[] sizes = header.sizes("DimSize", "NDims");
        int channels = Math.clamp(header.whole("ElementNumberOfChannels", 1, 1), 1, 1 << 20);
        if (sizes.length > 4) {
            throw header.unknown("DimSize", "up to three sizes in space, and one in time");
        }
        List<String> warnings = new ArrayList<>();
        int frames = sizes.length > 3 ? sizes[3] : 1;
        List<Integer> size = Arrays.stream(sizes).limit(3).boxed().toList();
        Volume.Part channel = new Volume.Part(options.channelOf(file, channels, warnings::add), channels, 1);
        int frame = options.frameOf(file, frames, warnings::add);
        String unit =
                header.text("DistanceUnits").filter(name -> !name.equals("?")).orElse("");
        StoredValues values = values(header);
        return new Volume(file, size, steps(header, sizes.length), unit)
                .scan(
                        options,
                        channel,
                        warnings,
                        (count, sink) -> values.read(
                                Math.multiplyExact(count, frames), new Volume.Part(frame, frames, count).filter(sink)));
    }

    /** Each row of the matrix is the direction of one index. */
    private static List<Point> steps(TextHeader header, int rank) {
        Optional<double[]> matrix = header.text("TransformMatrix", "Rotation", "Orientation")
                .map(text -> Volume.numbers(header.file(), "TransformMatrix", text, rank * rank));
        Optional<String> spacing = header.text("ElementSpacing", "ElementSize");
        if (spacing.isEmpty() && matrix.isEmpty()) {
            return List.of();
        }
        double[] sides = Volume.numbers(header.file(), "ElementSpacing", spacing.orElse("1 ".repeat(rank)), rank);
        int inSpace = Math.min(rank, 3);
        return IntStream.range(0, inSpace)
                .mapToObj(i -> matrix.map(
                                rows -> Point.padded(Arrays.copyOfRange(rows, i * rank, i * rank + inSpace), 0))
                        .orElse(Point.unit(i))
                        .times(sides[i]))
                .toList();
    }

    private static StoredValues values(TextHeader header) {
        String name = switch (header.required("ElementType").replaceFirst("_ARRAY$", "")) {
            case "MET_CHAR" -> "int8";
            case "MET_UCHAR" -> "uint8";
            case "MET_SHORT" -> "int16";
            case "MET_USHORT" -> "uint16";
            case "MET_INT", "MET_LONG" -> "int32";
            case "MET_UINT", "MET_ULONG" -> "uint32";
            case "MET_LONG_LONG" -> "int64";
            case "MET_ULONG_LONG" -> "uint64";
            case "MET_FLOAT" -> "float32";
            case "MET_DOUBLE" -> "float64";
            default -> throw header.unknown("ElementType", "a type of integers, MET_FLOAT or MET_DOUBLE");
        };
        boolean big = flag(header, "BinaryDataByteOrderMSB", flag(header, "ElementByteOrderMSB", false));
        boolean compressed = flag(header, "CompressedData", false);
        long skipped = header.whole("HeaderSize", -1, 0);
        if (skipped > 0 && (compressed || DetachedData.of(header).isEmpty())) {
            throw header.unknown("HeaderSize", "0 for data that is compressed or follows the header");
        }
        return new StoredValues(
                header,
                SampleType.named(name + (big ? "be" : "le")).filter(_ -> flag(header, "BinaryData", true)),
                compressed ? Compression.ZLIB : Compression.NONE,
                0,
                skipped);
    }

    private static boolean flag(TextHeader header, String name, boolean usual) {
        return switch (header.text(name).orElse(Boolean.toString(usual)).toLowerCase(Locale.ROOT)) {
            case "true", "t", "1" -> true;
            case "false", "f", "0" -> false;
            default -> throw header.unknown(name, "True or False");
        };
    }
}
