package org.lbw.engine.internal.exec;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Linux tells of the processor's caches. */
final class Caches {
    /** For a system that tells nothing, as virtual machines often do. */
    static final long USUAL_BYTES = 8L << 20;

    private Caches() {}

    /**
     * One thread's share of the second and third level.
     *
     * @param processor the folder of one, such as {@code /sys/devices/system/cpu/cpu0}
     */
    static long bytesPerThread(Path processor) {
        long bytes = share(processor.resolve("cache/index2")) + share(processor.resolve("cache/index3"));
        // A virtual machine may claim all of a cache that it shares with others.
        return bytes == 0 ? USUAL_BYTES : Math.min(bytes, USUAL_BYTES);
    }

    private static long share(Path cache) {
        try {
            long kilobytes = Long.parseLong(
                    Files.readString(cache.resolve("size")).strip().replace("K", ""));
            String mask =
                    Files.readString(cache.resolve("shared_cpu_map")).strip().replace(",", "");
            return kilobytes * 1024 / Math.max(1, new BigInteger(mask, 16).bitCount());
        } catch (IOException | NumberFormatException unknown) {
            return 0;
        }
    }
}
