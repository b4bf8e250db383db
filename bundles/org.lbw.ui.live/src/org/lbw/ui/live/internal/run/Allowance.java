package org.lbw.ui.live.internal.run;

/** Spaces out a recurring chore so that it takes no more than a share of the time. */
final class Allowance {
    /** The first costs are those of compiling, and say little about the later ones. */
    private static final long LONGEST_FIRST_WAIT = 1_000_000_000;

    private long lastCost = -1;
    private long finishedAt;
    private long typicalCost;
    private int count;

    /** Notes that the chore was done. One slow turn does not count, since a pause of the whole JVM may be to blame. */
    void spent(long costNanos, long now) {
        typicalCost = lastCost < 0 ? costNanos : Math.min(costNanos, lastCost);
        lastCost = costNanos;
        finishedAt = now;
        count = Math.min(count + 1, 3);
    }

    boolean allows(double share, long leastWaitNanos, long now) {
        long wait = Math.max(leastWaitNanos, (long) (typicalCost * (1 - share) / share));
        return count == 0 || now - finishedAt >= (count < 3 ? Math.min(wait, LONGEST_FIRST_WAIT) : wait);
    }
}
