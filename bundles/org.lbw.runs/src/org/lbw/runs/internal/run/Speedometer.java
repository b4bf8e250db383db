package org.lbw.runs.internal.run;

import org.lbw.engine.internal.run.Simulation;

/** Times the stepping. Once the kernels that stay have taken over, only the steps since then count. */
final class Speedometer {
    private final long cells;
    private boolean settled;
    private boolean staysScalar;
    private long steps;
    private long nanos;
    private double lastNanosPerStep = Double.POSITIVE_INFINITY;

    Speedometer(long cells) {
        this.cells = cells;
    }

    void advance(Simulation simulation, int count) {
        if (!settled && simulation.isSettled()) {
            settled = true;
            staysScalar = !simulation.isVector();
            steps = 0;
            nanos = 0;
        }
        long start = System.nanoTime();
        simulation.advance(count);
        long taken = Math.max(System.nanoTime() - start, 1);
        steps += count;
        nanos += taken;
        lastNanosPerStep = (double) taken / count;
    }

    /**
     * How many steps to do before looking up again: few while the kernels may still change, and then enough for the
     * engine to do several in a sweep, yet so few that steering and stopping are prompt.
     */
    int batch() {
        return settled
                ? Math.clamp((long) (2.5e8 / lastNanosPerStep), lastNanosPerStep < 2.5e8 ? 8 : 1, Integer.MAX_VALUE)
                : Math.clamp((long) (2e7 / lastNanosPerStep), 1, Integer.MAX_VALUE);
    }

    boolean staysScalar() {
        return staysScalar;
    }

    double mlups() {
        return steps == 0 ? 0 : 1e3 * cells * steps / nanos;
    }

    double secondsFor(long count) {
        return steps == 0 ? Double.NaN : 1e-9 * nanos / steps * count;
    }
}
