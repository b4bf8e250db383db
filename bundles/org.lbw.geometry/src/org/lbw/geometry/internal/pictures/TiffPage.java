package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.pictures.TiffDirectory.Tag;
import org.lbw.geometry.internal.scan.Tone;
import org.lbw.geometry.internal.scan.ValueShares;

/** What the samples of a TIFF page mean: greys, labels with a palette, colours or channels, and which way is up. */
final class TiffPage {
    private static final int ZERO_IS_WHITE = 0;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int PREMULTIPLIED = 1;
    private static final int ALPHA = 2;

    private final TiffDirectory page;
    private final int width;
    private final int height;
    private final int samples;
    private final int photometric;
    private final int orientation;

    /** Whether the page is coded as fax or JPEG, or has the colours of video or print. */
    private final boolean isForJdk;

    /** What the sample after the grey or the colours is. */
    private final long extra;

    private final Tone tone;

    TiffPage(TiffDirectory page) throws IOException {
        this.page = page;
        width = page.number(Tag.WIDTH, 0);
        height = page.number(Tag.HEIGHT, 0);
        Slice.requireRoom(page.file(), width, height);
        samples = page.number(Tag.SAMPLES, 1);
        int compression = page.number(Tag.COMPRESSION, 1);
        boolean isFax = compression >= 2 && compression <= 4;
        photometric = page.number(Tag.PHOTOMETRIC, isFax ? ZERO_IS_WHITE : 1);
        orientation = Math.max(page.number(Tag.ORIENTATION, 1), 1);
        isForJdk = isFax || compression == 6 || compression == 7 || photometric > PALETTE;
        extra = Arrays.stream(page.numbers(Tag.EXTRA_SAMPLES)).findFirst().orElse(isColour() ? ALPHA : 0);
        requireKnown();
        tone = tone(page.number(Tag.BITS, 1));
    }

    private void requireKnown() throws IOException {
        if (page.number(Tag.DEPTH, 1) > 1) {
            throw page.unsupported("several slices in one page (ImageDepth)");
        }
        if (orientation > 8) {
            throw page.unsupported("orientation " + orientation);
        }
        if (photometric > PALETTE && !List.of(5, 6, 8).contains(photometric)) {
            throw page.unsupported("photometric interpretation " + photometric);
        }
        if (samples < colours() || samples > 4096) {
            throw page.unsupported(samples + " samples a pixel");
        }
        if (isForJdk && (page.isBig() || page.number(Tag.BITS, 1) > 8)) {
            throw page.unsupported("fax, JPEG, CMYK, YCbCr or Lab coding in BigTIFF or with over 8 bits");
        }
    }

    private Tone tone(int bits) throws IOException {
        boolean hasScale = bits <= 16 && List.of(1, 4).contains(page.number(Tag.SAMPLE_FORMAT, 1));
        double top = hasScale ? (1 << bits) - 1 : 1;
        if (photometric != PALETTE) {
            boolean zeroIsWhite = photometric == ZERO_IS_WHITE;
            return new Tone(
                    top, zeroIsWhite, bits > 1 ? List.of() : zeroIsWhite ? List.of(1.0, 0.0) : List.of(0.0, 1.0));
        }
        long[] map = page.numbers(Tag.COLOUR_MAP);
        int count = map.length / 3;
        if (!hasScale || count <= top) {
            throw page.unsupported("a palette that does not fit its samples");
        }
        // Some writers fill only the low byte of each colour, and some only the high one.
        int shift = Arrays.stream(map).allMatch(component -> component < 256) ? 0 : Byte.SIZE;
        return new Tone(
                top,
                false,
                IntStream.range(0, count)
                        .mapToObj(i ->
                                Tone.luma(map[i] >> shift, map[count + i] >> shift, map[2 * count + i] >> shift) / 255)
                        .toList());
    }

    boolean isColour() {
        return photometric == RGB || photometric > PALETTE;
    }

    private int colours() {
        return isColour() ? 3 : 1;
    }

    private boolean hasAlpha() {
        return samples > colours() && (extra == PREMULTIPLIED || extra == ALPHA) && photometric != PALETTE;
    }

    /** The greys that each pixel has, apart from its opacity. */
    int channels() {
        return isColour() || isForJdk || hasAlpha() ? 1 : samples;
    }

    /** One channel of the page, or of the slice that lies {@code shift} bytes after it. */
    Slice slice(int channel, long shift, Tone shared) {
        boolean turned = orientation > 4;
        // The pages of a stack often repeat one palette, so a slice keeps neither this page nor its copy of that.
        TiffDirectory directory = page;
        return new Slice(
                page.file(),
                turned ? height : width,
                turned ? width : height,
                shared.equals(tone) ? shared : tone,
                () -> new TiffPage(directory).shown(channel, shift));
    }

    Tone tone() {
        return tone;
    }

    private double[] shown(int channel, long shift) throws IOException {
        double[] stored = isForJdk
                ? JdkPictures.values(page.file(), page.index(), tone, photometric == PALETTE)
                : stored(channel, shift);
        if (stored.length != width * height) {
            throw TiffDirectory.damaged(page.file(), "page " + (page.index() + 1) + " has two sizes");
        }
        return orientation == 1 ? stored : upright(stored);
    }

    private double[] stored(int channel, long shift) throws IOException {
        double[] grey = new double[width * height];
        double[] alpha = new double[hasAlpha() ? grey.length : 0];
        double[] weights = new double[samples];
        weights[channel] = 1;
        if (isColour()) {
            System.arraycopy(new double[] {299, 587, 114}, 0, weights, 0, 3);
        }
        new TiffSamples(page).read(shift, (sample, pixel, values, first, stride, count) -> {
            boolean isAlpha = hasAlpha() && sample == colours();
            double[] sums = isAlpha ? alpha : grey;
            double weight = isAlpha ? 1 : weights[sample];
            for (int i = 0; i < count && weight != 0; i++) {
                sums[pixel + i] += weight * values[first + i * stride];
            }
        });
        if (isColour()) {
            Arrays.setAll(grey, i -> grey[i] / 1000);
        }
        for (int i = 0; i < alpha.length; i++) {
            grey[i] = onWhite(grey[i], alpha[i] / tone.top());
        }
        return grey;
    }

    private double onWhite(double grey, double opacity) {
        if (opacity < 0 || opacity > 1) {
            throw page.unsupported("an opacity of " + ValueShares.text(opacity));
        }
        return grey * (extra == PREMULTIPLIED ? 1 : opacity) + (1 - opacity) * (tone.zeroIsWhite() ? 0 : tone.top());
    }

    /** From orientation 5 on, the stored rows are the columns that are shown. */
    private double[] upright(double[] stored) {
        boolean turned = orientation > 4;
        boolean fromRight = List.of(2, 3, 6, 7).contains(orientation);
        boolean fromBottom = List.of(3, 4, 7, 8).contains(orientation);
        int across = turned ? height : width;
        int down = turned ? width : height;
        double[] shown = new double[stored.length];
        Arrays.setAll(shown, i -> {
            int x = fromRight ? across - 1 - i % across : i % across;
            int y = fromBottom ? down - 1 - i / across : i / across;
            return turned ? stored[x * width + y] : stored[y * width + x];
        });
        return shown;
    }
}
