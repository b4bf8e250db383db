package org.lbw.render.internal.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes single pictures. */
public final class Pictures {
    private Pictures() {}

    /** Writes a PNG file, replacing any that is there. */
    public static void writePng(BufferedImage image, Path file) throws IOException {
        Path draft = draftOf(file);
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                writePng(image, out);
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes a PNG to a stream, and leaves that open. */
    public static void writePng(BufferedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }
}
