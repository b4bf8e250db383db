package org.lbw.geometry.internal.volumes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.SampleType;

/** The binary arrays of VTK's XML files: a header of lengths, and then the bytes, whole or in compressed blocks. */
final class VtiBytes {
    private VtiBytes() {}

    /** The bytes of the array that a stream is at. */
    static InputStream of(Path file, InputStream stored, SampleType word, Compression compression) throws IOException {
        long first = length(stored, word);
        if (compression == Compression.NONE) {
            return Inputs.part(stored, first);
        }
        // The lengths of an unpacked block, and of the last.
        stored.skipNBytes(2L * word.bytes());
        if (first > Files.size(file) / word.bytes()) {
            throw new EOFException();
        }
        Inputs.requireMemory(file, first + " compressed blocks", 8.0 * first);
        long[] lengths = new long[Math.toIntExact(first)];
        for (int block = 0; block < lengths.length; block++) {
            lengths[block] = length(stored, word);
        }
        return new Blocks(stored, lengths, compression);
    }

    private static long length(InputStream stored, SampleType word) throws IOException {
        byte[] bytes = stored.readNBytes(word.bytes());
        if (bytes.length < word.bytes()) {
            throw new EOFException();
        }
        return (long) word.next(ByteBuffer.wrap(bytes).order(word.order()));
    }

    /** Decodes Base64 up to the next tag. VTK pads the header and the data each by itself, which other decoders refuse. */
    static InputStream fromBase64(InputStream text) {
        return new Base64Text(text);
    }

    private static final class Base64Text extends InputStream {
        private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        private static final int[] VALUES =
                IntStream.range(0, 256).map(DIGITS::indexOf).toArray();

        private final InputStream text;
        private int pending;
        private int bits;
        private boolean ended;

        Base64Text(InputStream text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            while (bits < Byte.SIZE) {
                int c = ended ? -1 : text.read();
                ended = c < 0 || c > ' ' && c != '=' && VALUES[c] < 0;
                if (ended) {
                    return -1;
                }
                if (c == '=') {
                    bits = 0;
                } else if (c > ' ') {
                    pending = pending << 6 | VALUES[c];
                    bits += 6;
                }
            }
            bits -= Byte.SIZE;
            return pending >> bits & 255;
        }
    }

    private static final class Blocks extends InputStream {
        private final InputStream stored;
        private final long[] lengths;
        private final Compression compression;
        private InputStream packed = nullInputStream();
        private InputStream block = nullInputStream();
        private int next;

        Blocks(InputStream stored, long[] lengths, Compression compression) {
            this.stored = stored;
            this.lengths = lengths;
            this.compression = compression;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        @Override
        public int read(byte[] bytes, int offset, int count) throws IOException {
            int got = block.read(bytes, offset, count);
            while (got < 0 && next < lengths.length) {
                packed.transferTo(OutputStream.nullOutputStream());
                block.close();
                packed = Inputs.part(stored, lengths[next++]);
                block = compression.unpack(packed);
                got = block.read(bytes, offset, count);
            }
            return got;
        }

        @Override
        public void close() throws IOException {
            block.close();
        }
    }
}
