package org.lbw.ui.runs.internal.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyRow;

/** Finds the runs and studies under some folders. For one thread. */
public final class Finder {
    private static final int DEEPEST = 8;

    private final RunReader runs = new RunReader();
    private final StudyReader studies = new StudyReader(runs);

    /**
     * Looks again. Only what has changed since the last look is read.
     *
     * @param roots each folder with the name under which it is shown
     * @param jobs what Slurm has said of runs, by their folders
     */
    public List<RunGroup> find(Map<Path, String> roots, Map<Path, StudyRow> jobs) {
        Map<Path, RunGroup> groups = new LinkedHashMap<>();
        Set<Path> visited = new HashSet<>();
        roots.forEach((root, name) -> {
            if (RunReader.isRun(root) && visited.add(root)) {
                groups.put(root, new RunGroup(root, name, Optional.empty(), List.of(runs.read(root))));
            } else {
                search(root, name, 0, visited, groups, jobs);
            }
        });
        runs.sweep();
        studies.sweep();
        return List.copyOf(groups.values());
    }

    private void search(
            Path folder,
            String name,
            int depth,
            Set<Path> visited,
            Map<Path, RunGroup> groups,
            Map<Path, StudyRow> jobs) {
        if (depth > DEEPEST || !visited.add(real(folder))) {
            return;
        }
        if (StoredStudy.isStudy(folder)) {
            groups.put(folder, studies.read(folder, name, jobs));
            return;
        }
        Map<Boolean, List<Path>> children =
                subfolders(folder).stream().collect(Collectors.partitioningBy(RunReader::isRun));
        List<RunEntry> found = children.getOrDefault(true, List.of()).stream()
                .filter(visited::add)
                .map(runs::read)
                .toList();
        if (!found.isEmpty()) {
            groups.put(folder, new RunGroup(folder, name, Optional.empty(), found));
        }
        for (Path child : children.getOrDefault(false, List.of())) {
            search(child, name + "/" + child.getFileName(), depth + 1, visited, groups, jobs);
        }
    }

    /** In the order of their names, without hidden ones; none if the folder cannot be read. */
    static List<Path> subfolders(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            entry -> !String.valueOf(entry.getFileName()).startsWith(".") && Files.isDirectory(entry))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Links are followed, as to a scratch disk, but each folder is searched once. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException missing) {
            return folder;
        }
    }
}
