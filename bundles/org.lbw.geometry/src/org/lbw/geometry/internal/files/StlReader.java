package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.io.Inputs;

/** STL, text or binary. The content tells which: many binary files start with "solid" too. */
public final class StlReader implements GeometryReader {
    /** The heap that a triangle takes while its mesh is mended. */
    static final int BYTES_PER_TRIANGLE = 200;

    private static final int HEADER = 84;
    private static final int RECORD = 50;
    private static final int BATCH = 4096;

    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "stl", "stla", "stlb");
    }

    @Override
    public Triangles read(Path file, ReadOptions options) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer start = Inputs.next(channel, 4096);
            long claimed = start.limit() < HEADER ? -1 : Integer.toUnsignedLong(start.getInt(HEADER - 4));
            Optional<Charset> text = channel.size() == HEADER + RECORD * claimed ? Optional.empty() : encoding(start);
            Triangles triangles;
            if (text.isPresent()) {
                Reader reader = new InputStreamReader(Channels.newInputStream(channel.position(0)), text.get());
                triangles = new StlText(file, reader).read();
            } else {
                triangles = binary(file, channel.position(HEADER), count(file, claimed, channel.size()));
            }
            if (triangles.count() == 0) {
                throw Inputs.fault(file, "the file holds no triangles. Export the part again as STL.");
            }
            return triangles;
        }
    }

    /** The encoding in which the start of the file reads as text with a word of STL in it. */
    private static Optional<Charset> encoding(ByteBuffer start) {
        return Stream.of(
                        StandardCharsets.UTF_8,
                        StandardCharsets.UTF_16LE,
                        StandardCharsets.UTF_16BE,
                        StandardCharsets.UTF_32LE,
                        StandardCharsets.UTF_32BE)
                .filter(charset -> isText(charset.decode(start.duplicate()).toString()))
                .findFirst();
    }

    private static boolean isText(String start) {
        String lower = start.toLowerCase(Locale.ROOT);
        int zero = lower.indexOf(0);
        // A binary header may hold any words, and a text file may have zeros after its name.
        return lower.contains("facet") && lower.indexOf("vertex", HEADER) >= 0
                || zero < 0 && lower.contains("solid") && lower.indexOf('\uFFFD', HEADER) < 0;
    }

    private static long count(Path file, long claimed, long size) {
        if (claimed < 0) {
            throw Inputs.fault(file, "the file has only %d bytes and is not STL. Export the part again as STL.", size);
        }
        long room = (size - HEADER) / RECORD;
        if (claimed > room) {
            throw Inputs.fault(
                    file,
                    "the header claims %d triangles, but the file has room for %d. It is cut short or not STL:"
                            + " copy or export it again.",
                    claimed,
                    room);
        }
        // Writers that stream their output leave the count at zero.
        long count = claimed == 0 && (size - HEADER) % RECORD == 0 ? room : claimed;
        Inputs.requireMemory(file, count + " triangles", (double) count * BYTES_PER_TRIANGLE);
        return count;
    }

    private static Triangles binary(Path file, FileChannel channel, long count) throws IOException {
        Triangles triangles = new Triangles();
        double[] corners = new double[9];
        for (long done = 0; done < count; done += BATCH) {
            int batch = (int) Math.min(BATCH, count - done);
            ByteBuffer records = Inputs.next(channel, batch * RECORD);
            for (int record = 0; record < batch; record++) {
                for (int i = 0; i < corners.length; i++) {
                    // The normal comes first, and is too often wrong to be used.
                    corners[i] = records.getFloat(record * RECORD + Float.BYTES * (3 + i));
                    if (!Double.isFinite(corners[i])) {
                        throw Inputs.fault(
                                file,
                                "triangle %d has the coordinate %s. The file is damaged: export it again.",
                                done + record + 1,
                                corners[i]);
                    }
                }
                triangles.add(corners);
            }
        }
        return triangles;
    }
}
