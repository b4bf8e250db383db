package org.lbw.ui.live.internal.controls;

import org.lbw.ui.live.internal.source.RunState;

/** The steps that a run does in a second on the clock, waits for the views included. */
final class StepRate {
    private static final long WINDOW_NANOS = 2_000_000_000;

    private long step = -1;
    private long since;
    private double rate;

    void forget() {
        step = -1;
        rate = 0;
    }

    /** The rate of late; 0 while it is not known. */
    double measure(RunState state) {
        long now = System.nanoTime();
        long reached = state.progress().step();
        if (state.phase() != RunState.Phase.RUNNING || reached < step) {
            forget();
        } else if (step < 0 || now - since > WINDOW_NANOS && reached > step) {
            rate = step < 0 ? 0 : 1e9 * (reached - step) / (now - since);
            step = reached;
            since = now;
        }
        return rate;
    }
}
