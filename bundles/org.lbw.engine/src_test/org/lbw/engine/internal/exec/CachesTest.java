package org.lbw.engine.internal.exec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachesTest {
    @Test
    void aThreadGetsItsShareOfEachLevel(@TempDir Path processor) throws IOException {
        assertThat(Caches.bytesPerThread(processor)).isEqualTo(Caches.USUAL_BYTES);
        describe(processor.resolve("cache/index2"), "1024K", "00000001,00000001");
        describe(processor.resolve("cache/index3"), "32768K", "000000ff,000000ff");
        assertThat(Caches.bytesPerThread(processor)).isEqualTo((512 + 2048) * 1024);
    }

    private static void describe(Path cache, String size, String sharers) throws IOException {
        Files.writeString(Files.createDirectories(cache).resolve("size"), size + "\n");
        Files.writeString(cache.resolve("shared_cpu_map"), sharers + "\n");
    }
}
