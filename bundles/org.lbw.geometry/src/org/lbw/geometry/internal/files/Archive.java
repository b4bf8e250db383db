package org.lbw.geometry.internal.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.internal.io.Compression;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.volumes.DetachedData;

/** A .zip, .npz or .gz file, unpacked into a temporary folder for as long as it is read. */
final class Archive implements Closeable {
    private static final int MOST_ENTRIES = 200_000;

    /** Deflate packs at most 1,032 bytes into one, so only entries that share their data can give more. */
    private static final long MOST_GROWTH = 1100;

    private final Path file;
    private final Path folder;
    private final List<Path> entries = new ArrayList<>();
    private long room;

    Archive(Path file) throws IOException {
        this.file = file;
        folder = Files.createTempDirectory("lbw-archive");
    }

    static boolean isArchive(Path file) {
        return Inputs.hasExtension(file, "zip", "npz", "gz");
    }

    /** Unpacks the archive, and gives the one geometry file or the one folder of slices in it. */
    Path content(List<GeometryReader> readers) throws IOException {
        unpack();
        Set<Path> data = entries.stream()
                .flatMap(entry -> DetachedData.of(entry).stream())
                .map(Path::normalize)
                .collect(Collectors.toSet());
        List<Path> known = entries.stream()
                .filter(entry -> !data.contains(entry) && readers.stream().anyMatch(reader -> reader.accepts(entry)))
                .toList();
        // Text beside something else is most likely a note about it.
        List<Path> found = known.stream()
                .filter(entry -> known.size() == 1 || !new TextVoxelReader().accepts(entry))
                .toList();
        if (found.size() == 1) {
            return found.getFirst();
        }
        List<Path> folders =
                found.stream().map(entry -> entry.resolveSibling("")).distinct().toList();
        if (folders.size() == 1 && found.stream().allMatch(PictureReader::isPicture)) {
            return folders.getFirst();
        }
        throw Inputs.fault(
                file,
                "the archive holds %d geometry files%s, where one, or one folder of slices, is needed. Unpack it, and"
                        + " name the file.",
                found.size(),
                found.stream()
                        .limit(3)
                        .map(entry -> ", " + folder.relativize(entry))
                        .collect(Collectors.joining()));
    }

    /** A message about the content, with the archive in the place of the temporary folder. */
    String named(String message) {
        return message.replace(folder.toString(), file.toString());
    }

    private void unpack() throws IOException {
        room = Math.min(
                MOST_GROWTH * Files.size(file), Files.getFileStore(folder).getUsableSpace() / 2);
        if (Inputs.hasExtension(file, "gz")) {
            try (InputStream packed = Files.newInputStream(file);
                    InputStream in = Compression.GZIP.unpack(new BufferedInputStream(packed))) {
                add(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", ""), in);
            }
            return;
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw Inputs.fault(
                        file, "the archive has more than %d entries. Unpack it, and name the file.", MOST_ENTRIES);
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // macOS adds a hidden twin of each file.
                if (!entry.isDirectory() && !entry.getName().matches("(.*/)?\\.[^/]*")) {
                    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                        add(entry.getName(), in);
                        if (in.getChecksum().getValue() != entry.getCrc()) {
                            throw new IOException("the checksum of " + entry.getName() + " is wrong");
                        }
                    }
                }
            }
        }
    }

    private void add(String name, InputStream content) throws IOException {
        Path target = folder.resolve(name.replace('\\', '/')).normalize();
        if (!target.startsWith(folder)) {
            throw Inputs.fault(file, "the entry '%s' lies outside the archive. Pack it again.", name);
        }
        Files.createDirectories(target.resolveSibling(""));
        room -= Files.copy(Inputs.part(content, room + 1), target);
        if (room < 0) {
            throw Inputs.fault(
                    file,
                    "unpacked, it takes over half of the free space in %s. Unpack it elsewhere, and name the file.",
                    folder.resolveSibling(""));
        }
        entries.add(target);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
