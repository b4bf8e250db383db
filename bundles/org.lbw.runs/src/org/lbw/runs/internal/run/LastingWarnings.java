package org.lbw.runs.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/** Picks the warnings that a long run should give before its end: each once, when it has stood for a while. */
public final class LastingWarnings {
    private static final Duration WHILE = Duration.ofSeconds(20);

    /** What stays the same of a warning whose numbers change. */
    private record Key(String kind, Location location) {
        static Key of(Problem warning) {
            return new Key(warning.kind(), warning.location());
        }
    }

    private final LongSupplier nanos;
    private final Map<Key, Long> since = new HashMap<>();
    private final Set<Key> given = new HashSet<>();

    public LastingWarnings(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Takes those that stand at present, and gives those whose time has come. */
    public List<Problem> among(List<Problem> standing) {
        long now = nanos.getAsLong();
        since.keySet().retainAll(standing.stream().map(Key::of).toList());
        List<Problem> due = new ArrayList<>();
        for (Problem warning : standing) {
            if (now - since.computeIfAbsent(Key.of(warning), _ -> now) >= WHILE.toNanos()
                    && given.add(Key.of(warning))) {
                due.add(warning);
            }
        }
        return due;
    }
}
