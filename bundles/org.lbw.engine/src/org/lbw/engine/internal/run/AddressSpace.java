package org.lbw.engine.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code ulimit -v} leaves for lattices. A JVM dies if its compiler or a new thread is refused memory. */
public final class AddressSpace {
    /** Kept for the JVM: its compilers' work, and the stacks of the threads to come. */
    private static final long RESERVE = (160L + 4L * Runtime.getRuntime().availableProcessors()) << 20;

    private static final OptionalLong LIMIT = number("/proc/self/limits", "Max address space");

    private AddressSpace() {}

    /** In bytes; {@link Long#MAX_VALUE} if there is no limit. */
    public static long room() {
        return LIMIT.isEmpty()
                ? Long.MAX_VALUE
                : Math.max(
                        0,
                        LIMIT.getAsLong()
                                - RESERVE
                                - 1024 * number("/proc/self/status", "VmSize:").orElse(0));
    }

    private static OptionalLong number(String file, String key) {
        try {
            Matcher line = Pattern.compile("(?m)^" + key + "\\s+(\\d{1,18})\\s")
                    .matcher(Files.readString(Path.of(file), StandardCharsets.ISO_8859_1));
            return line.find() ? OptionalLong.of(Long.parseLong(line.group(1))) : OptionalLong.empty();
        } catch (IOException notLinux) {
            return OptionalLong.empty();
        }
    }
}
