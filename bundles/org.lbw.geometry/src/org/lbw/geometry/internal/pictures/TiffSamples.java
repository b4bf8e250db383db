package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.pictures.TiffDirectory.Tag;

/** The samples of a TIFF page as they are stored, from its strips or tiles. */
final class TiffSamples {
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    /** Takes some pixels of one row, for one sample: they are every {@code stride}th value from {@code first}. */
    @FunctionalInterface
    interface Target {
        void accept(int sample, int pixel, double[] values, int first, int stride, int count);
    }

    private final TiffDirectory page;
    private final int width;
    private final int height;
    private final int bits;
    private final int planes;

    /** The samples of a pixel that lie side by side. */
    private final int stride;

    private final int blockWidth;
    private final int blockHeight;
    private final Compression compression;
    private final int predictor;
    private final SampleType type;

    TiffSamples(TiffDirectory page) throws IOException {
        this.page = page;
        width = page.number(Tag.WIDTH, 0);
        height = page.number(Tag.HEIGHT, 0);
        bits = page.number(Tag.BITS, 1);
        int samples = page.number(Tag.SAMPLES, 1);
        planes = page.number(Tag.PLANAR, 1) == 2 ? samples : 1;
        stride = samples / planes;
        blockWidth = page.number(Tag.TILE_WIDTH, width);
        blockHeight = page.number(Tag.TILE_HEIGHT, Math.min(height, page.number(Tag.ROWS_PER_STRIP, height)));
        compression = compression(page);
        predictor = compression == Compression.NONE ? 1 : page.number(Tag.PREDICTOR, 1);
        type = type(page, bits);
        boolean fits = predictor == DIFFERENCES && !isPacked() || predictor == FLOAT_DIFFERENCES && type.kind() == 'f';
        if (predictor != 1 && (!fits || compression == Compression.PACK_BITS)) {
            throw page.unsupported("predictor " + predictor + " with this compression and " + bits + " bits a sample");
        }
        if (blockWidth < 1 || blockHeight < 1 || (long) blockWidth * stride > 1 << 24) {
            throw page.unsupported("strips or tiles of " + blockWidth + " x " + blockHeight + " pixels");
        }
        Inputs.requireMemory(page.file(), "rows of " + blockWidth + " pixels", 24.0 * blockWidth * stride);
    }

    private static Compression compression(TiffDirectory page) throws IOException {
        int code = page.number(Tag.COMPRESSION, 1);
        return switch (code) {
            case 1 -> Compression.NONE;
            case 5 -> Compression.TIFF_LZW;
            case 8, 32946 -> Compression.ZLIB;
            case 32773 -> Compression.PACK_BITS;
            case 34925 -> Compression.XZ;
            case 50000, 34926 -> throw page.unsupported("Zstandard compression");
            case 33003, 33005, 34712 -> throw page.unsupported("JPEG 2000 compression");
            case 34887 -> throw page.unsupported("LERC compression");
            case 50001 -> throw page.unsupported("WebP compression");
            default -> throw page.unsupported("compression number " + code);
        };
    }

    private static SampleType type(TiffDirectory page, int bits) throws IOException {
        int format = page.number(Tag.SAMPLE_FORMAT, 1);
        boolean isWord = List.of(8, 16, 32, 64).contains(bits);
        boolean valid = switch (format) {
            case 1, 4 -> isWord || bits > 0 && bits < 16;
            case 2 -> isWord;
            case 3 -> isWord && bits > 8;
            default ->
                throw page.unsupported(format == 5 || format == 6 ? "complex samples" : "sample format " + format);
        };
        if (!valid) {
            throw page.unsupported("samples of " + bits + " bits in format " + format);
        }
        return new SampleType("uifu".charAt(format - 1), Math.ceilDiv(bits, Byte.SIZE), page.order());
    }

    private boolean isPacked() {
        return bits % Byte.SIZE != 0;
    }

    private int rowBytes() {
        return (int) Math.ceilDiv((long) blockWidth * stride * bits, Byte.SIZE);
    }

    /** The bytes from one slice to the next in a stack that has only this directory. */
    long sliceBytes() throws IOException {
        if (compression != Compression.NONE || page.has(Tag.TILE_OFFSETS) || !page.has(Tag.STRIP_OFFSETS)) {
            throw TiffDirectory.damaged(page.file(), "it claims more slices than it has pages");
        }
        return (long) rowBytes() * height * planes;
    }

    /** Reads the page, or the slice that lies {@code shift} bytes after it. */
    void read(long shift, Target target) throws IOException {
        boolean tiled = page.has(Tag.TILE_OFFSETS);
        long[] offsets = page.numbers(tiled ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        long[] lengths = page.numbers(tiled ? Tag.TILE_BYTES : Tag.STRIP_BYTES);
        int across = Math.ceilDiv(width, blockWidth);
        int perPlane = across * Math.ceilDiv(height, blockHeight);
        if (offsets.length != (long) perPlane * planes) {
            throw damaged("has " + offsets.length + " strips or tiles where it needs " + (long) perPlane * planes);
        }
        try (FileChannel channel = FileChannel.open(page.file())) {
            for (int block = 0; block < offsets.length; block++) {
                if (offsets[block] <= 0 || offsets[block] >= channel.size() - shift) {
                    throw damaged("is cut short");
                }
                long length = block < lengths.length ? Math.max(lengths[block], 0) : channel.size();
                try (InputStream bytes = open(channel.position(offsets[block] + shift), length)) {
                    int inPlane = block % perPlane;
                    block(
                            bytes,
                            block / perPlane,
                            inPlane % across * blockWidth,
                            inPlane / across * blockHeight,
                            target);
                }
            }
        }
    }

    private InputStream open(FileChannel channel, long length) throws IOException {
        InputStream stored = Inputs.part(channel, length);
        if (page.number(Tag.FILL_ORDER, 1) == 1) {
            return compression.unpack(stored);
        }
        return compression.unpack(new InputStream() {
            @Override
            public int read() throws IOException {
                int lowBitFirst = stored.read();
                return lowBitFirst < 0 ? -1 : Integer.reverse(lowBitFirst) >>> 24;
            }
        });
    }

    private void block(InputStream bytes, int plane, int left, int top, Target target) throws IOException {
        byte[] row = new byte[rowBytes()];
        double[] values = new double[blockWidth * stride];
        for (int y = top; y < Math.min(height, (long) top + blockHeight); y++) {
            if (bytes.readNBytes(row, 0, row.length) < row.length) {
                throw damaged("is cut short");
            }
            decode(row, values);
            for (int sample = 0; sample < stride; sample++) {
                target.accept(
                        plane + sample, y * width + left, values, sample, stride, Math.min(blockWidth, width - left));
            }
        }
        if (compression == Compression.ZLIB || compression == Compression.XZ) {
            // Their checksums come last.
            bytes.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void decode(byte[] row, double[] values) {
        if (isPacked()) {
            Arrays.setAll(values, i -> packed(row, (long) i * bits));
            return;
        }
        if (predictor == DIFFERENCES) {
            addUp(row, type.bytes());
        }
        ByteBuffer buffer = predictor == FLOAT_DIFFERENCES
                ? floats(row)
                : ByteBuffer.wrap(row).order(type.order());
        for (int i = 0; i < values.length; i++) {
            values[i] = type.next(buffer);
        }
    }

    private int packed(byte[] row, long first) {
        int value = 0;
        for (long bit = first; bit < first + bits; bit++) {
            value = value << 1 | row[(int) (bit >> 3)] >> 7 - (bit & 7) & 1;
        }
        return value;
    }

    /** Adds to each whole number of so many bytes the same sample of the pixel before (TIFF 6.0, section 14). */
    private void addUp(byte[] row, int bytes) {
        boolean big = type.order() == ByteOrder.BIG_ENDIAN;
        int back = stride * bytes;
        for (int start = back; start < row.length; start += bytes) {
            int sum = 0;
            for (int digit = 0; digit < bytes; digit++) {
                int at = start + (big ? bytes - 1 - digit : digit);
                sum = (sum >> Byte.SIZE) + (row[at] & 255) + (row[at - back] & 255);
                row[at] = (byte) sum;
            }
        }
    }

    /** The row has the first bytes of all numbers, then their second bytes and so on (Adobe's technical note 3). */
    private ByteBuffer floats(byte[] row) {
        addUp(row, 1);
        int count = row.length / type.bytes();
        byte[] whole = new byte[row.length];
        for (int i = 0; i < row.length; i++) {
            whole[i % count * type.bytes() + i / count] = row[i];
        }
        return ByteBuffer.wrap(whole);
    }

    private GeometryException damaged(String how) {
        return TiffDirectory.damaged(page.file(), "page " + (page.index() + 1) + " " + how);
    }
}
