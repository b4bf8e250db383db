package org.lbw.sdk.internal;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole trees of files. A folder that does not exist counts as empty. */
final class Folders {
    private Folders() {}

    static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** The files at any depth whose names end so; a file that is given stands for itself. */
    static List<Path> files(Path root, String ending) throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Copies all but Java sources. The two may be in different file systems. */
    static void copyResources(Path from, Path to) throws IOException {
        for (Path file : files(from, "")) {
            if (!file.toString().endsWith(".java")) {
                Path copy = to;
                for (Path part : from.relativize(file)) {
                    copy = copy.resolve(part.toString());
                }
                Files.createDirectories(
                        copy.toAbsolutePath().resolveSibling(".").normalize());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    static void zip(Path folder, Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
            // Readers that stream a jar look for the manifest at its start.
            copyResources(folder.resolve("META-INF"), zip.getPath("/META-INF"));
            for (Path child : children(folder)) {
                if (!child.endsWith("META-INF")) {
                    copyResources(child, zip.getPath("/" + child.getFileName()));
                }
            }
        }
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
        Files.writeString(file, text);
    }

    static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
