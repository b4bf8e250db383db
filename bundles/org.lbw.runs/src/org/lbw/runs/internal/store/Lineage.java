package org.lbw.runs.internal.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lbw.model.Case;

/**
 * What a run's record keeps across its restarts.
 *
 * @param started when it began, as an ISO 8601 instant
 * @param first what computed its first steps
 */
public record Lineage(String started, Versions first, List<Summary.Resumed> resumed) {
    /** Of a run that begins now. */
    public static Lineage of(Case root) {
        return new Lineage(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), Versions.of(root), List.of());
    }

    public static Lineage of(Summary summary) {
        Summary.Setup setup = summary.setup();
        return new Lineage(setup.started(), new Versions(setup.versions(), setup.pluginHashes()), summary.resumed());
    }

    /** With a restart at a step. What was noted for a later step, which the restart takes back, holds from this one. */
    public Lineage resumedAt(long step, Case root, List<String> edits) {
        List<Summary.Resumed> all = new ArrayList<>();
        resumed.forEach(one -> all.add(
                new Summary.Resumed(Math.min(one.step(), step), one.versions(), one.pluginHashes(), one.edits())));
        Versions now = Versions.of(root);
        if (!edits.isEmpty() || !now.equals(all().toList().getLast())) {
            all.add(new Summary.Resumed(step, now.versions(), now.pluginHashes(), edits));
        }
        return new Lineage(started, first, all);
    }

    /** The program and the plugins that computed some of the run's steps, and are not the installed ones. In words. */
    public List<String> otherVersions() {
        return all().flatMap(versions -> versions.notInstalled().stream())
                .distinct()
                .toList();
    }

    private Stream<Versions> all() {
        return Stream.concat(
                Stream.of(first), resumed.stream().map(one -> new Versions(one.versions(), one.pluginHashes())));
    }
}
