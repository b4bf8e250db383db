package org.lbw.ui.runs.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.support.PassingInput;

/** The runs whose results are plotted: those in some folders, or all that a study or folder has at any time. */
public record RunSet(String title, Set<Path> folders) implements PassingInput {
    public static RunSet of(RunGroup group) {
        return new RunSet(group.title(), Set.of(group.folder()));
    }

    public static RunSet of(List<RunEntry> runs) {
        return new RunSet(
                runs.size() + (runs.size() == 1 ? " run" : " runs"),
                runs.stream().map(RunEntry::folder).collect(Collectors.toSet()));
    }

    public void open() {
        openIn("org.lbw.ui.runs.results");
    }

    List<RunEntry> among(List<RunGroup> groups) {
        return groups.stream()
                .flatMap(group -> group.runs().stream()
                        .filter(run -> folders.contains(group.folder()) || folders.contains(run.folder())))
                .toList();
    }

    @Override
    public String getName() {
        return "Results of " + title;
    }
}
