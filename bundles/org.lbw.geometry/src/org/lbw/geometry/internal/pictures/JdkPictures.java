package org.lbw.geometry.internal.pictures;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.scan.Tone;

/** Pictures that the JDK decodes: PNG, BMP, GIF, JPEG, and the pages of a TIFF file that are coded as JPEG or fax. */
final class JdkPictures {
    @FunctionalInterface
    private interface Use<T> {
        T of(ImageReader reader) throws IOException;
    }

    private JdkPictures() {}

    static List<Slice> slices(Path file) {
        return open(file, reader -> {
            List<Slice> slices = new ArrayList<>();
            for (int page = 0; page == 0 || has(reader, page); page++) {
                if (page == Pictures.MOST_SLICES) {
                    throw Pictures.tooMany(file);
                }
                int index = page;
                Slice.requireRoom(file, reader.getWidth(page), reader.getHeight(page));
                Tone tone = tone(reader.getImageTypes(page).next().getColorModel());
                slices.add(new Slice(
                        file,
                        reader.getWidth(page),
                        reader.getHeight(page),
                        tone,
                        () -> values(file, index, tone, !tone.palette().isEmpty())));
            }
            return slices;
        });
    }

    /** The values of a page, row by row, such that they look in this tone as they do on white paper. */
    static double[] values(Path file, int page, Tone tone, boolean isIndexed) {
        BufferedImage image = open(file, reader -> reader.read(page));
        int width = image.getWidth();
        double[] values = new double[width * image.getHeight()];
        if (isIndexed) {
            return image.getRaster().getSamples(0, 0, width, image.getHeight(), 0, values);
        }
        for (int i = 0; i < values.length; i++) {
            double lightness = lightness(image, i % width, i / width);
            values[i] = Math.rint(1000 * tone.top() * (tone.zeroIsWhite() ? 1 - lightness : lightness)) / 1000;
        }
        return values;
    }

    private static boolean has(ImageReader reader, int page) throws IOException {
        try {
            reader.getWidth(page);
            return true;
        } catch (IndexOutOfBoundsException _) {
            return false;
        }
    }

    private static Tone tone(ColorModel model) {
        if (model instanceof IndexColorModel indexed) {
            List<Double> palette = IntStream.range(0, indexed.getMapSize())
                    .mapToObj(index -> lightness(indexed.getRGB(index)))
                    .toList();
            return new Tone(palette.size() - 1, false, palette);
        }
        return Tone.grey(isGrey(model) ? white(model) : 255);
    }

    private static boolean isGrey(ColorModel model) {
        return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    private static double white(ColorModel grey) {
        return Math.scalb(1.0, grey.getComponentSize(0)) - 1;
    }

    /** Grey values are taken as stored, since getRGB would apply a gamma. */
    private static double lightness(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        if (!isGrey(model)) {
            return lightness(image.getRGB(x, y));
        }
        double opacity = model.hasAlpha() ? image.getRaster().getSampleDouble(x, y, 1) / white(model) : 1;
        return image.getRaster().getSampleDouble(x, y, 0) / white(model) * opacity + (1 - opacity);
    }

    private static double lightness(int argb) {
        double opacity = (argb >>> 24) / 255.0;
        return Tone.luma(argb >> 16 & 255, argb >> 8 & 255, argb & 255) / 255 * opacity + (1 - opacity);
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
}
