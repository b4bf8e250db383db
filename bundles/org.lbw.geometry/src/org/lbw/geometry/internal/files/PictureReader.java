package org.lbw.geometry.internal.files;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Voxels;

/**
 * A picture, or a stack of them along z: the pages of a TIFF file, or the pictures in a folder in the order of their
 * numbers. What is darker than the threshold (0 black, 1 white) is solid, and the top of a picture is its highest y.
 */
public final class PictureReader implements GeometryReader {
    /** No format here packs more pixels into a byte; blank fax-coded TIFF comes nearest. */
    private static final double PIXELS_PER_BYTE = 100_000;

    private static final int MOST_PAGES = 100_000;
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private record Size(int width, int height, int pages) {}

    @FunctionalInterface
    private interface Use<T> {
        T of(ImageReader reader) throws IOException;
    }

    @Override
    public boolean accepts(Path file) {
        return isPicture(file) || Files.isDirectory(file);
    }

    private static boolean isPicture(Path file) {
        return Inputs.hasExtension(file, "png", "bmp", "tif", "tiff", "gif", "jpg", "jpeg");
    }

    @Override
    public Voxels read(Path file, ReadOptions options) throws IOException {
        double threshold = options.threshold().orElse(0.5);
        if (!(threshold > 0 && threshold <= 1)) {
            throw Inputs.fault(
                    file, "the threshold is %s. For pictures give one between 0 (black) and 1 (white).", threshold);
        }
        List<Path> files = Files.isDirectory(file) ? stack(file) : List.of(file);
        List<Size> sizes = new ArrayList<>();
        for (Path picture : files) {
            sizes.add(open(picture, reader -> size(picture, reader)));
        }
        int layers = sizes.stream().mapToInt(Size::pages).sum();
        Voxels voxels =
                Inputs.allocate(file, sizes.getFirst().width(), sizes.getFirst().height(), layers);
        int z = 0;
        for (int i = 0; i < files.size(); i++) {
            Path picture = files.get(i);
            int pages = sizes.get(i).pages();
            int first = z;
            z += open(picture, reader -> {
                for (int page = 0; page < pages; page++) {
                    requireSize(picture, reader, page, voxels);
                    fill(voxels, first + page, reader.read(page), threshold, options.invert());
                }
                return pages;
            });
        }
        return voxels;
    }

    private static List<Path> stack(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> pictures = entries.filter(
                            entry -> isPicture(entry) && !name(entry).startsWith("."))
                    .sorted(Comparator.comparing(PictureReader::withPaddedNumbers)
                            .thenComparing(PictureReader::name))
                    .toList();
            if (pictures.isEmpty()) {
                throw Inputs.fault(folder, "the folder holds no pictures. Name a file, or a folder of slices.");
            }
            return pictures;
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String withPaddedNumbers(Path file) {
        return NUMBER.matcher(name(file).toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    private static <T> T open(Path file, Use<T> use) {
        try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw Inputs.fault(file, "this is not a picture. Save it as PNG, BMP or TIFF.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input, false, true);
                return use.of(reader);
            } finally {
                reader.dispose();
            }
        } catch (GeometryException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's decoders meet damaged data with all kinds of unchecked exceptions.
            throw new GeometryException(
                    file + ": the picture cannot be read (" + e.getMessage() + "). Save it again as PNG.", e);
        }
    }

    private static Size size(Path file, ImageReader reader) throws IOException {
        Size size = new Size(reader.getWidth(0), reader.getHeight(0), pages(reader));
        double pixels = (double) size.width() * size.height();
        if (size.width() < 1 || size.height() < 1 || pixels * size.pages() > PIXELS_PER_BYTE * Files.size(file)) {
            throw Inputs.fault(
                    file,
                    "the header claims %d x %d pixels, which %d bytes cannot hold. Copy or save the file again.",
                    size.width(),
                    size.height(),
                    Files.size(file));
        }
        Inputs.requireMemory(file, size.width() + " x " + size.height() + " pixels", 8 * pixels);
        return size;
    }

    /** Counts by asking for one page after another, since in a damaged TIFF file they may form a ring. */
    private static int pages(ImageReader reader) throws IOException {
        for (int page = 1; page < MOST_PAGES; page++) {
            try {
                reader.getWidth(page);
            } catch (IndexOutOfBoundsException _) {
                return page;
            }
        }
        throw new IOException("it claims more than " + MOST_PAGES + " pages");
    }

    private static void requireSize(Path file, ImageReader reader, int page, Voxels voxels) throws IOException {
        if (reader.getWidth(page) != voxels.size(0) || reader.getHeight(page) != voxels.size(1)) {
            throw Inputs.fault(
                    file,
                    "page %d has %d x %d pixels, but the first slice has %d x %d. Give all slices one size.",
                    page + 1,
                    reader.getWidth(page),
                    reader.getHeight(page),
                    voxels.size(0),
                    voxels.size(1));
        }
    }

    private static void fill(Voxels voxels, int z, BufferedImage image, double threshold, boolean invert) {
        for (int row = 0; row < image.getHeight(); row++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (lightness(image, x, row) < threshold != invert) {
                    voxels.fill(x, image.getHeight() - 1 - row, z);
                }
            }
        }
    }

    /** The pixel as it looks on white paper. Grey values are taken as stored, since getRGB would apply a gamma. */
    private static double lightness(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        double grey;
        double opacity;
        if (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            boolean real = model.getTransferType() >= DataBuffer.TYPE_FLOAT;
            double white = real ? 1 : Math.scalb(1.0, model.getComponentSize(0)) - 1;
            grey = image.getRaster().getSampleDouble(x, y, 0) / white;
            opacity = model.hasAlpha() ? image.getRaster().getSampleDouble(x, y, 1) / white : 1;
        } else {
            int argb = image.getRGB(x, y);
            grey = (299 * (argb >> 16 & 255) + 587 * (argb >> 8 & 255) + 114 * (argb & 255)) / 255_000.0;
            opacity = (argb >>> 24) / 255.0;
        }
        return grey * opacity + (1 - opacity);
    }
}
