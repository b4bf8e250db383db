package org.lbw.ui.runs.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lbw.runs.internal.store.Lineage;
import org.lbw.runs.internal.store.Summary;

/**
 * A run, or a point of a study that has none yet.
 *
 * @param folder where the run is, or would be
 * @param reason why it stands as it does; empty if there is nothing to say
 * @param varied the values that a study gave it, as the study spells them
 */
public record RunEntry(
        Path folder,
        Standing standing,
        String reason,
        Map<String, String> varied,
        Optional<Summary> summary,
        String note) {
    private static final Pattern HASH = Pattern.compile("-[0-9a-f]{16}$");

    /** That of its folder, without the hash that a study adds. */
    public String name() {
        return nameOf(folder);
    }

    public static String nameOf(Path folder) {
        return HASH.matcher(String.valueOf(folder.getFileName())).replaceFirst("");
    }

    /** With the values that the run ended on. */
    public Map<String, Summary.Value> parameters() {
        return summary.map(Summary::lastParameters).orElse(Map.of());
    }

    /** How it was steered; empty if it was not. */
    public String steering() {
        return summary.map(Summary::steering).orElse("");
    }

    /** The versions of the program and of plugins that computed it, as far as they are not the installed ones. */
    public String otherVersions() {
        return summary.map(known -> String.join(", ", Lineage.of(known).otherVersions()))
                .orElse("");
    }

    /** Whether it is the run of a study's point, and a new one might give other results. */
    public boolean isStale() {
        return !varied.isEmpty() && summary.filter(Summary::isStale).isPresent();
    }

    public Map<String, Summary.Value> results() {
        return summary.map(Summary::results).orElse(Map.of());
    }

    public List<Summary.Warning> warnings() {
        return summary.map(Summary::warnings).orElse(List.of());
    }

    /** A run that is done has a tick only if nothing is in doubt. */
    public String icon() {
        return standing.isDone() && !warnings().isEmpty() ? "warned" : standing.icon();
    }

    /** Whether it has a folder of its own. */
    public boolean isStored() {
        return summary.isPresent() || standing == Standing.UNREADABLE || standing == Standing.OUTDATED;
    }

    public boolean canResume() {
        return (standing == Standing.STOPPED || standing == Standing.KILLED || standing == Standing.FAILED)
                && summary.filter(known -> known.setup().keepsFields()).isPresent();
    }
}
