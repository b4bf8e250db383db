package org.lbw.geometry.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The ways in which files pack their bytes. */
public enum Compression {
    NONE,
    ZLIB,
    GZIP,
    BZIP2,
    XZ,
    LZ4_BLOCK,
    TIFF_LZW,
    PACK_BITS;

    public InputStream unpack(InputStream packed) throws IOException {
        return switch (this) {
            case NONE -> packed;
            case ZLIB -> new InflaterInputStream(packed);
            case GZIP -> new GZIPInputStream(packed);
            case BZIP2 -> new BZip2CompressorInputStream(packed, true);
            case XZ -> new XZInputStream(packed, (int) (Runtime.getRuntime().maxMemory() / 2 / 1024));
            case LZ4_BLOCK -> new BlockLZ4CompressorInputStream(packed);
            case TIFF_LZW -> new TiffLzw(packed);
            case PACK_BITS -> new PackBits(packed);
        };
    }

    /** Runs of equal or of literal bytes (TIFF 6.0, section 9). */
    private static final class PackBits extends InputStream {
        private final InputStream packed;
        private int left;

        /** The byte of the current run; negative in a literal one. */
        private int repeated;

        PackBits(InputStream packed) {
            this.packed = packed;
        }

        @Override
        public int read() throws IOException {
            while (left == 0) {
                int code = packed.read();
                if (code < 0) {
                    return -1;
                }
                if (code != 128) {
                    left = code < 128 ? code + 1 : 257 - code;
                    repeated = code < 128 ? -1 : packed.read();
                }
            }
            left--;
            return repeated < 0 ? packed.read() : repeated;
        }
    }
}
