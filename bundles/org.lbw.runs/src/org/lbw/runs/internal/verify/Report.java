package org.lbw.runs.internal.verify;

import java.util.List;
import org.lbw.runs.internal.run.Verdict;

/**
 * What came of a {@link Trial}.
 *
 * @param message why there are no verdicts; else empty
 */
public record Report(String label, Ending ending, String message, List<Verdict> verdicts) {
    /** From the best to the worst. Only the first is a pass. */
    public enum Ending {
        PASSED,
        UNCHECKED,
        FAILED,
        DIVERGED,
        INVALID
    }

    static Report unchecked(String label, String reason) {
        return new Report(label, Ending.UNCHECKED, "nothing was checked: " + reason, List.of());
    }
}
