package org.lbw.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Copies a jar without its signature. The JVM archives no class of a signed jar on the class path, and checks the
 * signature at every start, which for the framework's jar is about a third of a short command's time.
 */
public final class UnsignedCopy {
    private UnsignedCopy() {}

    /** The arguments are the jar and its copy. */
    public static void main(String[] args) throws IOException {
        // Files.copy would make the copy read-only where the installation is.
        Path copy = Files.write(Path.of(args[1]), Files.readAllBytes(Path.of(args[0])));
        try (FileSystem jar = FileSystems.newFileSystem(copy);
                DirectoryStream<Path> signature =
                        Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
            for (Path file : signature) {
                Files.delete(file);
            }
        }
    }
}
