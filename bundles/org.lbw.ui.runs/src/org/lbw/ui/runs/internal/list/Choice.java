package org.lbw.ui.runs.internal.list;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;

/** The lines that are selected in the Runs view. A heading stands for the runs that are listed under it. */
record Choice(List<Listing.Line> lines) {
    List<RunEntry> runs() {
        return lines.stream()
                .flatMap(line -> line.run().map(Stream::of).orElseGet(() -> line.group().runs().stream()))
                .filter(distinctFolders())
                .toList();
    }

    /** Those of the runs whose summary could be read. */
    List<RunEntry> readable() {
        return runs().stream().filter(run -> run.summary().isPresent()).toList();
    }

    /** The group that all lines are in, if there is one. */
    Optional<RunGroup> group() {
        return lines.stream()
                .map(Listing.Line::group)
                .findFirst()
                .filter(first ->
                        lines.stream().allMatch(line -> line.group().folder().equals(first.folder())));
    }

    private static Predicate<RunEntry> distinctFolders() {
        Set<Path> seen = new HashSet<>();
        return run -> seen.add(run.folder());
    }
}
