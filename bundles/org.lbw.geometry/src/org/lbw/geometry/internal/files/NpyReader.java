package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;

/** NumPy's .npy, versions 1 to 3. The axis order names the array's indices, whether it is stored as C or Fortran. */
public final class NpyReader implements ScanReader {
    private static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST_HEADER = 1 << 16;

    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "npy");
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        options.requireWhole(file);
        try (FileChannel channel = FileChannel.open(file)) {
            String header = header(file, channel);
            String description = entry(file, header, "descr", "['\"]([^'\"]*)");
            SampleType type = SampleType.ofNumpy(description)
                    .orElseThrow(() -> Inputs.fault(
                            file,
                            "values of type '%s' cannot be voxels. Save the array as bool, integers or floats.",
                            description));
            List<Integer> shape = shape(file, entry(file, header, "shape", "\\(([^)]*)\\)"));
            List<Integer> axes = VoxelArray.axes(file, options.basic(), shape.size());
            List<Integer> size = new ArrayList<>(List.of(1, 1, 1));
            for (int index = 0; index < shape.size(); index++) {
                size.set(axes.get(index), shape.get(index));
            }
            boolean fortran = "True".equals(entry(file, header, "fortran_order", "(True|False)"));
            Layout layout = VoxelArray.layout(size, fortran ? axes.reversed() : axes);
            if (VoxelArray.bytes(layout, type) > channel.size() - channel.position()) {
                throw Inputs.fault(
                        file,
                        "the header claims the shape %s, which takes %.0f bytes, but only %d follow. The file is cut"
                                + " short: copy or save it again.",
                        shape,
                        VoxelArray.bytes(layout, type),
                        channel.size() - channel.position());
            }
            return VoxelArray.scan(file, channel.position(), type, layout);
        }
    }

    private static String header(Path file, FileChannel channel) throws IOException {
        ByteBuffer start = Inputs.next(channel, 12);
        if (start.limit() < 12 || !text(start.duplicate()).startsWith(MAGIC)) {
            throw damaged(file, "it does not start as a .npy file does");
        }
        int version = start.get(MAGIC.length());
        if (version < 1 || version > 3) {
            throw damaged(file, "its version is " + version + ", not 1, 2 or 3");
        }
        int length = version == 1 ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
        channel.position(version == 1 ? 10 : 12);
        if (length < 0 || length > Math.min(LONGEST_HEADER, channel.size() - channel.position())) {
            throw damaged(file, "its header claims a length of " + Integer.toUnsignedString(length) + " bytes");
        }
        return text(Inputs.next(channel, length));
    }

    private static String text(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }

    private static String entry(Path file, String header, String key, String value) {
        Matcher match =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
        if (!match.find()) {
            throw damaged(file, "its header has no plain '" + key + "'");
        }
        return match.group(1);
    }

    private static List<Integer> shape(Path file, String tuple) {
        List<Integer> shape = new ArrayList<>();
        for (String item : tuple.replace('L', ' ').strip().split("\\s*,\\s*")) {
            shape.add(item.matches("\\d{1,9}") ? Integer.parseInt(item) : 0);
        }
        if (shape.isEmpty() || shape.size() > 3 || shape.contains(0)) {
            throw Inputs.fault(
                    file, "the array has the shape (%s). Save one with 1 to 3 indices, none of them empty.", tuple);
        }
        return shape;
    }

    private static GeometryException damaged(Path file, String cause) {
        return Inputs.fault(file, "the file cannot be read, as %s. Save a plain array with numpy.save.", cause);
    }
}
