package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.io.TextNumbers;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.volumes.VtiHeader.DataArray;

/** VTK's image data. Each value of an array is one voxel, whether it belongs to a point or to a cell. */
public final class VtiReader implements ScanReader {
    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "vti");
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        VtiHeader header = VtiHeader.read(file);
        if (!header.get("type", "").equals("ImageData")) {
            throw Inputs.fault(
                    file, "it is not VTK's XML for ImageData. Resample the data to an image, and save it as .vti.");
        }
        if (header.pieces() != 1 || header.attributes().containsKey("TimeValues")) {
            throw Inputs.fault(file, "it has %d pieces or several times. Save one time in one piece.", header.pieces());
        }
        options.frameOf(file, 1, _ -> {});
        List<String> warnings = new ArrayList<>();
        DataArray array = chosen(file, header.arrays(), options.channel(), warnings);
        String components = array.attributes().getOrDefault("NumberOfComponents", "1");
        if (!components.equals("1")) {
            throw Inputs.fault(
                    file,
                    "the array '%s' has %s components. Name an array with one as the 'channel'; there are %s.",
                    array.name(),
                    components,
                    names(header.arrays()));
        }
        return new Volume(file, sizes(file, header, array), steps(file, header), "")
                .scan(options, Volume.Part.ALL, warnings, (count, sink) -> read(file, header, array, count, sink));
    }

    private static DataArray chosen(Path file, List<DataArray> all, String name, List<String> warnings) {
        List<DataArray> arrays = all.stream()
                .filter(array -> name.isEmpty()
                        ? !array.name().matches("vtkGhostType|vtkValidPointMask")
                        : array.name().equals(name))
                .toList();
        if (arrays.size() == 1) {
            return arrays.getFirst();
        }
        List<DataArray> active = arrays.stream().filter(DataArray::isActive).toList();
        if (all.isEmpty()) {
            throw Inputs.fault(file, "it has no array of point or cell data. Save it with one.");
        }
        if (active.size() != 1) {
            throw Inputs.fault(file, "it has the arrays %s. Name one of them, once, as the 'channel'.", names(all));
        }
        warnings.add("it has the arrays " + names(arrays) + ", and '"
                + active.getFirst().name() + "' is read. Name one as the 'channel'.");
        return active.getFirst();
    }

    private static String names(List<DataArray> arrays) {
        return arrays.stream().limit(30).map(array -> "'" + array.name() + "'").collect(Collectors.joining(", "));
    }

    private static List<Integer> sizes(Path file, VtiHeader header, DataArray array) {
        double[] extent = Volume.numbers(file, "Extent", header.get("Extent", ""), 6);
        List<Integer> sizes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double cells = extent[2 * axis + 1] - extent[2 * axis];
            if (!(cells >= 0 && cells < 1e9) || cells != Math.rint(cells)) {
                throw Inputs.fault(
                        file, "its extent '%s' is empty or damaged. Save it again.", header.get("Extent", ""));
            }
            sizes.add((int) (array.ofCells() ? Math.max(cells, 1) : cells + 1));
        }
        return sizes;
    }

    /** Each column of the matrix is the direction of one index. A flat image may have no spacing across it. */
    private static List<Point> steps(Path file, VtiHeader header) {
        double[] sides = Volume.numbers(file, "Spacing", header.get("Spacing", "1 1 1"), 3);
        double[] matrix = Volume.numbers(file, "Direction", header.get("Direction", "1 0 0 0 1 0 0 0 1"), 9);
        double[] extent = Volume.numbers(file, "Extent", header.get("Extent", ""), 6);
        return IntStream.range(0, 3)
                .mapToObj(i -> new Point(matrix[i], matrix[3 + i], matrix[6 + i])
                        .times(sides[i] == 0 && extent[2 * i] == extent[2 * i + 1] ? sides[(i + 1) % 3] : sides[i]))
                .toList();
    }

    private static void read(Path file, VtiHeader header, DataArray array, long count, Numbers.Sink sink)
            throws IOException {
        String format = array.attributes().getOrDefault("format", "");
        long start = format.equals("appended") ? appended(header, array) : array.inline();
        if (start < 0 || !format.matches("ascii|binary|appended")) {
            throw Inputs.fault(
                    file, "the values of the array '%s' are missing. Copy or save the file again.", array.name());
        }
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Inputs.part(channel.position(Math.min(start, channel.size())), channel.size());
            if (format.equals("ascii")) {
                new TextNumbers(file, new InputStreamReader(in, StandardCharsets.UTF_8), true)
                        .transferAll(file, count, sink);
                return;
            }
            boolean isRaw =
                    format.equals("appended") && header.get("encoding", "").equals("raw");
            SampleType word = type(file, header, header.get("header_type", "UInt32"));
            SampleType type = type(file, header, array.attributes().getOrDefault("type", ""));
            try (InputStream bytes =
                    VtiBytes.of(file, isRaw ? in : VtiBytes.fromBase64(in), word, compression(file, header))) {
                Numbers.binary(bytes, type).transferAll(file, count, sink);
            }
        }
    }

    private static long appended(VtiHeader header, DataArray array) {
        String offset = array.attributes().getOrDefault("offset", "").strip();
        return header.appended() < 0 || !offset.matches("\\d{1,18}") ? -1 : header.appended() + Long.parseLong(offset);
    }

    private static SampleType type(Path file, VtiHeader header, String name) {
        String order = switch (header.get("byte_order", "LittleEndian")) {
            case "LittleEndian" -> "le";
            case "BigEndian" -> "be";
            default -> throw Inputs.fault(file, "its byte_order is damaged. Copy or save the file again.");
        };
        return SampleType.named(name + order)
                .orElseThrow(() -> Inputs.fault(
                        file, "values of type '%s' cannot be read. Save them as integers or floats.", name));
    }

    private static Compression compression(Path file, VtiHeader header) {
        String name = header.get("compressor", "");
        return switch (name) {
            case "" -> Compression.NONE;
            case "vtkZLibDataCompressor" -> Compression.ZLIB;
            case "vtkLZ4DataCompressor" -> Compression.LZ4_BLOCK;
            case "vtkLZMADataCompressor" -> Compression.XZ;
            default ->
                throw Inputs.fault(file, "the compressor '%s' is unknown. Save it with zlib, LZ4, LZMA or none.", name);
        };
    }
}
