package org.lbw.studies.internal.design;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lbw.studies.internal.model.Cluster;

/** Amounts of memory and time as a study writes them. */
public final class Sizes {
    private static final Pattern MEMORY = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?([kKMGT])(i?B?)");

    private Sizes() {}

    /** GB is a power of 1000; GiB, and G as in Slurm, are powers of 1024. Empty if the text is no amount above 0. */
    public static OptionalLong bytes(@Nullable String text) {
        Matcher matcher = MEMORY.matcher(Objects.requireNonNullElse(text, "").strip());
        if (!matcher.matches()) {
            return OptionalLong.empty();
        }
        int power = "KMGT".indexOf(matcher.group(2).toUpperCase(Locale.ROOT)) + 1;
        long bytes = (long)
                (Double.parseDouble(matcher.group(1)) * Math.pow("B".equals(matcher.group(3)) ? 1000 : 1024, power));
        return bytes > 0 ? OptionalLong.of(bytes) : OptionalLong.empty();
    }

    /** The seconds of a time limit in one of Slurm's forms, which rounds up to minutes. */
    static long seconds(String time) {
        long[] parts =
                Arrays.stream(time.split("[-:]", -1)).mapToLong(Long::parseLong).toArray();
        long[] factors = {86_400, 3600, 60, 1};
        int first = time.contains("-") ? 0 : parts.length == 3 ? 1 : 2;
        long seconds = IntStream.range(0, parts.length)
                .mapToLong(i -> parts[i] * factors[first + i])
                .sum();
        return Math.ceilDiv(seconds, 60) * 60;
    }

    /** The ranks of a run under Slurm. */
    public static int ranks(Cluster cluster) {
        return cluster.getRanks() > 1
                ? cluster.getRanks()
                : Math.max(1, cluster.getNodes()) * Math.max(1, cluster.getTasksPerNode());
    }
}
