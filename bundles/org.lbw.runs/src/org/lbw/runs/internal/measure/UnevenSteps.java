package org.lbw.runs.internal.measure;

import java.util.SplittableRandom;

/**
 * The steps at which a run checks itself: the same in every run, ever rarer, and with random gaps, so that they meet
 * an oscillation of any period in all its phases.
 */
public final class UnevenSteps {
    private static final int SHORTEST_GAP = 97;
    private static final int LONGEST_GAP = 1009;

    /** Between those limits, the mean gap is the step divided by this. */
    private static final int GROWTH = 12;

    private static final double JITTER = 0.3;

    private long reached;

    /** The first of the steps that is not before this one, which must not be before one asked about earlier. */
    public long from(long step) {
        while (reached < step) {
            double gap = Math.clamp(reached / GROWTH, SHORTEST_GAP, LONGEST_GAP);
            reached += Math.round(gap * new SplittableRandom(reached).nextDouble(1 - JITTER, 1 + JITTER));
        }
        return reached;
    }
}
