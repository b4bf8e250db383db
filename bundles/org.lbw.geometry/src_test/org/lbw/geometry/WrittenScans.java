package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that {@code write_scans.py} makes with tifffile, libtiff and VTK, once for all tests. */
final class WrittenScans {
    private static final Path FOLDER = write();

    private WrittenScans() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** For each file whose values are known: its name, and the channel and frame to ask for, apart by commas. */
    static List<String> listed() throws IOException {
        return Files.readAllLines(file("list"));
    }

    private static Path write() {
        try {
            Path folder = Files.createTempDirectory("scans");
            Process python = new ProcessBuilder(
                            "/usr/bin/python3",
                            Path.of("src_test/write_scans.py").toAbsolutePath().toString())
                    .directory(folder.toFile())
                    .redirectOutput(folder.resolve("list").toFile())
                    .start();
            String errors = new String(python.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(python.onExit().join().exitValue()).as(errors).isZero();
            try (Stream<Path> tree = Files.walk(folder)) {
                tree.forEach(path -> path.toFile().deleteOnExit());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
