package org.lbw.geometry.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Numbers that come one after another, from bytes or from text. */
public interface Numbers {
    /** Takes the first {@code count} of some values. */
    @FunctionalInterface
    interface Sink {
        void accept(double[] values, int count);
    }

    /** Fills the start of an array. Returns how many came, which is fewer than asked for only at the end. */
    int next(double[] values, int count) throws IOException;

    /** Whether more follows than the end of a line. */
    boolean hasMore() throws IOException;

    /** Passes on so many values, which must be all that there are. */
    default void transferAll(Path file, long count, Sink sink) throws IOException {
        transfer(file, count, sink);
        if (hasMore()) {
            throw Inputs.fault(
                    file,
                    "there is more data than the %d values that were expected. Check the size and the type of the"
                            + " values, or save the file again.",
                    count);
        }
    }

    /** Passes on the next values. */
    default void transfer(Path file, long count, Sink sink) throws IOException {
        double[] values = new double[(int) Math.min(count, 1 << 13)];
        for (long done = 0; done < count; done += values.length) {
            int wanted = (int) Math.min(values.length, count - done);
            int got = next(values, wanted);
            if (got < wanted) {
                throw Inputs.fault(
                        file,
                        "the data ends after %d of %d values. Check the size and the type of the values, or copy the"
                                + " file again.",
                        done + got,
                        count);
            }
            sink.accept(values, got);
        }
    }

    static Numbers binary(InputStream bytes, SampleType type) {
        return new Numbers() {
            private byte[] batch = new byte[0];

            @Override
            public int next(double[] values, int count) throws IOException {
                if (batch.length < count * type.bytes()) {
                    batch = new byte[count * type.bytes()];
                }
                int got = bytes.readNBytes(batch, 0, count * type.bytes()) / type.bytes();
                ByteBuffer buffer = ByteBuffer.wrap(batch).order(type.order());
                for (int i = 0; i < got; i++) {
                    values[i] = type.next(buffer);
                }
                return got;
            }

            @Override
            public boolean hasMore() throws IOException {
                return !new String(bytes.readNBytes(3), StandardCharsets.ISO_8859_1).matches("\r?\n?");
            }
        };
    }
}
