package org.lbw.runs.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * A rough estimate of how long a run takes, from the bytes that its steps read and write.
 *
 * @param mayEndSooner whether the run also ends when it is steady
 */
public record WallTime(double seconds, boolean mayEndSooner) {
    /** Half of what a thread achieves on the benchmark {@code tunnel}, since most cases have more walls, and are smaller. */
    private static final double BYTES_PER_SECOND = 12e9;

    /** More threads than this wait for the memory of a desktop computer. */
    private static final int MOST_THREADS = 6;

    /** For the kernels to be compiled. */
    private static final double START_SECONDS = 3;

    /** None if the case states no last step. */
    public static Optional<WallTime> of(Plan plan) {
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        double step = (double) plan.grid().cells() * plan.trafficPerCell() / (BYTES_PER_SECOND * threads);
        return plan.schedule().lastStep().stream()
                .mapToObj(steps -> new WallTime(
                        START_SECONDS + steps * step,
                        plan.instruments().convergence().isPresent()))
                .findFirst();
    }

    /** To one digit, such as "about 3 min". */
    public String words() {
        List<Double> units = List.of(1.0, 60.0, 3600.0, 86400.0);
        int unit = (int)
                units.stream().skip(1).filter(one -> seconds >= 0.95 * one).count();
        return (mayEndSooner ? "up to about " : "about ")
                + new BigDecimal(seconds / units.get(unit))
                        .round(new MathContext(1))
                        .toPlainString()
                + List.of(" s", " min", " h", " d").get(unit);
    }
}
