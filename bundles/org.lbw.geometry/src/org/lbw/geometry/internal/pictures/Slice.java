package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.scan.Tone;

/**
 * One picture of a stack, as it is shown.
 *
 * @param pixels gives the values row by row, from the top left
 */
public record Slice(Path file, int width, int height, Tone tone, Pixels pixels) {
    /** No format here packs more pixels into a byte; blank fax-coded TIFF comes nearest. */
    private static final double PIXELS_PER_BYTE = 100_000;

    @FunctionalInterface
    public interface Pixels {
        double[] read() throws IOException;
    }

    /** Refuses a size that the file or the heap cannot hold. */
    static void requireRoom(Path file, long width, long height) throws IOException {
        double pixels = (double) width * height;
        if (width < 1 || height < 1 || pixels > PIXELS_PER_BYTE * Files.size(file)) {
            throw Inputs.fault(
                    file,
                    "the header claims %d x %d pixels, which %d bytes cannot hold. Copy or save the file again.",
                    width,
                    height,
                    Files.size(file));
        }
        Inputs.requireMemory(file, width + " x " + height + " pixels", 16 * pixels);
        if (pixels > 1 << 30) {
            throw Inputs.fault(file, "%d x %d pixels are over 2^30. Save a part of the picture.", width, height);
        }
    }
}
