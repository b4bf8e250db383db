package org.lbw.geometry.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.input.BoundedInputStream;
import org.lbw.geometry.GeometryException;

/** What the readers share. */
public final class Inputs {
    private static final double AVAILABLE = Runtime.getRuntime().maxMemory() / 2.0;

    private Inputs() {}

    public static boolean hasExtension(Path file, String... extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
    }

    /** The name of a file beside this one that Windows and macOS would have taken for it. */
    public static Optional<String> inOtherCase(Path file) {
        String name = String.valueOf(file.getFileName());
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return siblings.map(sibling -> String.valueOf(sibling.getFileName()))
                    .filter(other -> other.equalsIgnoreCase(name) && !other.equals(name))
                    .findFirst();
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    public static GeometryException fault(Object place, String format, Object... arguments) {
        return new GeometryException(place + ": " + String.format(Locale.ROOT, format, arguments));
    }

    /** The next bytes of a file, little-endian; fewer than asked for at its end. */
    public static ByteBuffer next(FileChannel channel, int bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = channel.read(buffer);
        }
        return buffer.flip();
    }

    /** At most so many bytes of a stream, which closing them leaves open. */
    public static InputStream part(InputStream whole, long bytes) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(whole)
                .setMaxCount(bytes)
                .setPropagateClose(false)
                .get();
    }

    /** The same from a channel's position on, which it may leave anywhere. */
    public static InputStream part(FileChannel channel, long bytes) throws IOException {
        return new BufferedInputStream(part(Channels.newInputStream(channel), bytes));
    }

    /** A file as text: UTF-16 if it starts with that mark, and else UTF-8. */
    public static Reader text(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        in.mark(2);
        int mark = in.read() << 8 | in.read();
        in.reset();
        return new InputStreamReader(
                in, mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    public static boolean hasMemory(double bytes) {
        return bytes <= AVAILABLE;
    }

    /** Refuses work that needs more than half of the heap. */
    public static void requireMemory(Path file, String what, double bytes) {
        if (!hasMemory(bytes)) {
            throw fault(
                    file,
                    "%s need about %.0f MB, and %.0f MB are available. Use a coarser file, or raise Java's -Xmx.",
                    what,
                    bytes / 1e6,
                    AVAILABLE / 1e6);
        }
    }

    public static void requireVoxels(Path file, int nx, int ny, int nz) {
        requireMemory(file, nx + " x " + ny + " x " + nz + " voxels", (double) nx * ny * nz / Byte.SIZE);
    }
}
