package org.lbw.runs.internal.run;

import java.util.List;
import java.util.Optional;

/** How a run ended, and with which results. */
public record Outcome(
        Status status, Progress progress, List<Result> results, List<Curve> curves, Optional<Divergence> divergence) {
    public Optional<Result> result(String name) {
        return results.stream().filter(result -> result.name().equals(name)).findFirst();
    }
}
