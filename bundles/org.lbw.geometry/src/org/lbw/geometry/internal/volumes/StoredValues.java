package org.lbw.geometry.internal.volumes;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.io.TextNumbers;

/**
 * The values that an NRRD or MetaImage header describes, after it or in equal parts in other files.
 *
 * @param type how a value is stored; none for text
 * @param skippedLines the lines before the values in each file
 * @param skippedBytes the bytes after those, once unpacked; -1 if the values are the last bytes
 */
record StoredValues(
        TextHeader header, Optional<SampleType> type, Compression compression, long skippedLines, long skippedBytes) {
    void read(long count, Numbers.Sink sink) throws IOException {
        List<Path> files = DetachedData.of(header);
        if (files.isEmpty()) {
            read(header.file(), header.end(), count, sink);
        } else if (count % files.size() != 0) {
            throw Inputs.fault(
                    header.file(),
                    "%d values do not divide among %d data files. Check their list.",
                    count,
                    files.size());
        }
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw Inputs.fault(
                        header.file(),
                        "its data file %s is missing. Put it there, or correct its name in the header.",
                        file);
            }
            try {
                read(file, 0, count / files.size(), sink);
            } catch (GeometryException e) {
                throw new GeometryException(header.file() + ": in " + e.getMessage(), e);
            }
        }
    }

    private void read(Path file, long start, long count, Numbers.Sink sink) throws IOException {
        if (skippedBytes < 0 && (type.isEmpty() || compression != Compression.NONE)) {
            throw Inputs.fault(file, "only raw values can be counted from the end. State how many bytes to skip.");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            in.skipNBytes(
                    skippedBytes < 0
                            ? Math.max(
                                    start,
                                    Files.size(file)
                                            - count * type.orElseThrow().bytes())
                            : start);
            skipLines(in);
            try (InputStream bytes = compression.unpack(in)) {
                bytes.skipNBytes(skippedBytes);
                Numbers numbers = type.isPresent()
                        ? Numbers.binary(bytes, type.get())
                        : new TextNumbers(file, new InputStreamReader(bytes, StandardCharsets.UTF_8), false);
                numbers.transferAll(file, count, sink);
            }
        }
    }

    private void skipLines(InputStream in) throws IOException {
        for (long left = skippedBytes < 0 ? 0 : skippedLines; left > 0; ) {
            int c = in.read();
            if (c < 0) {
                throw new EOFException();
            }
            left -= c == '\n' ? 1 : 0;
        }
    }
}
