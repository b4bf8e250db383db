package org.lbw.studies.internal.folder;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code study.json}, member for member.
 *
 * @param source the study's file, from this folder; empty if it has none
 * @param definition the text of the study as it was last run
 * @param axes the names of each variation
 */
record Index(int format, String source, String definition, List<List<String>> axes, List<Entry> points) {
    static final String FILE = "study.json";
    static final int FORMAT = 1;

    /**
     * A point.
     *
     * @param run the name of its folder in {@code runs}
     * @param status only if the run folder cannot tell it: invalid, failed or queued
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Entry(
            Map<String, String> values,
            String run,
            @Nullable String status,
            @Nullable String reason) {}

    void write(Path folder) throws IOException {
        JsonFile.write(folder.resolve(FILE), this);
    }

    static Index read(Path folder) throws IOException {
        return JsonFile.read(folder.resolve(FILE), FORMAT, Index.class, Index::isWhole);
    }

    private static boolean isWhole(Index index) {
        if (Stream.of(index.source, index.definition, index.axes, index.points).anyMatch(Objects::isNull)
                || index.axes.contains(null)) {
            return false;
        }
        Set<String> names = index.axes.stream().flatMap(List::stream).collect(Collectors.toSet());
        return index.points.stream()
                .allMatch(entry -> entry != null
                        && entry.run != null
                        && RunNames.isRunName(entry.run)
                        && entry.values != null
                        && entry.values.keySet().equals(names)
                        && !entry.values.containsValue(null));
    }
}
