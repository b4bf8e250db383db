package org.lbw.cli.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a copy of the run of format 1 in {@code fixtures}, as {@code old}. */
abstract class StoredRunTestBase extends ShellTestBase {
    static final Path FIXTURES = Path.of("fixtures", "format-1");
    static final String FRAME = "old/fields/step_000000030.vti";
    static final String CHECKPOINT = "old/checkpoint/step_000000030.ckpt";

    @BeforeEach
    void copyTheRun() throws IOException {
        copy("run", "old");
    }

    void copy(String fixture, String name) throws IOException {
        Path source = FIXTURES.resolve(fixture);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = shell.path(name).resolve(source.relativize(file));
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }

    /** Makes a changed checkpoint's checksum right again, so that what lies behind that check is reached. */
    static byte[] sealed(byte[] checkpoint) {
        int end = checkpoint.length - Integer.BYTES;
        CRC32C sum = new CRC32C();
        sum.update(checkpoint, 0, end);
        return ByteBuffer.wrap(checkpoint).putInt(end, (int) sum.getValue()).array();
    }
}
