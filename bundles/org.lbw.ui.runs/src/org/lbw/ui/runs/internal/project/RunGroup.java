package org.lbw.ui.runs.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The runs of a study, or the other runs in one folder.
 *
 * @param study empty for runs that belong to none
 */
public record RunGroup(Path folder, String title, Optional<OfStudy> study, List<RunEntry> runs) {
    /**
     * What only a study has.
     *
     * @param source its {@code .lbstudy} file, if that still exists
     * @param hasJobs whether it was submitted to Slurm
     */
    public record OfStudy(Optional<Path> source, boolean isBeingRun, boolean hasJobs) {}

    /** How many runs stand how, such as "38 finished, 2 diverged". */
    public static String tally(List<RunEntry> runs) {
        Map<Standing, Long> counts =
                runs.stream().collect(Collectors.groupingBy(RunEntry::standing, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> String.format(
                        Locale.ROOT, "%,d %s", count.getValue(), count.getKey().word()))
                .collect(Collectors.joining(", "));
    }
}
