package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.Voxels;

/** What the readers share. */
final class Inputs {
    private Inputs() {}

    static boolean hasExtension(Path file, String... extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(extensions).anyMatch(extension -> name.endsWith("." + extension));
    }

    /** The name of a file beside this one that Windows and macOS would have taken for it. */
    static Optional<String> inOtherCase(Path file) {
        String name = String.valueOf(file.getFileName());
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return siblings.map(sibling -> String.valueOf(sibling.getFileName()))
                    .filter(other -> other.equalsIgnoreCase(name) && !other.equals(name))
                    .findFirst();
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    static GeometryException fault(Object place, String format, Object... arguments) {
        return new GeometryException(place + ": " + String.format(Locale.ROOT, format, arguments));
    }

    /** The next bytes of a file, little-endian; fewer than asked for at its end. */
    static ByteBuffer next(FileChannel channel, int bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = channel.read(buffer);
        }
        return buffer.flip();
    }

    /** Refuses work that needs more than half of the heap. */
    static void requireMemory(Path file, String what, double bytes) {
        double available = Runtime.getRuntime().maxMemory() / 2.0;
        if (bytes > available) {
            throw fault(
                    file,
                    "%s need about %.0f MB, and %.0f MB are available. Use a coarser file, or raise Java's -Xmx.",
                    what,
                    bytes / 1e6,
                    available / 1e6);
        }
    }

    static Voxels allocate(Path file, int nx, int ny, int nz) {
        requireMemory(file, nx + " x " + ny + " x " + nz + " voxels", (double) nx * ny * nz / Byte.SIZE);
        return new Voxels(nx, ny, nz);
    }
}
