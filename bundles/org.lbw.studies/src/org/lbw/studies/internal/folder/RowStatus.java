package org.lbw.studies.internal.folder;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a point of a study stands. */
public enum RowStatus {
    WAITING,
    /** Given to Slurm, and not running. */
    QUEUED,
    RUNNING,
    STOPPED,
    FINISHED,
    CONVERGED,
    DIVERGED,
    /** The case refuses the point's values. */
    INVALID,
    /** Something else ended the run, such as a lack of memory. */
    FAILED;

    /** What files call it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<RowStatus> of(@Nullable String word) {
        return Arrays.stream(values())
                .filter(status -> status.word().equals(word))
                .findFirst();
    }

    /** Whether the run has reached its end, and has results. */
    public boolean isDone() {
        return this == FINISHED || this == CONVERGED;
    }

    public boolean isFailure() {
        return this == DIVERGED || this == INVALID || this == FAILED;
    }

    /** Whether doing the run again would change nothing. */
    public boolean isFinal() {
        return isDone() || this == DIVERGED;
    }
}
