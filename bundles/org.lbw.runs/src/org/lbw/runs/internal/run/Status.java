package org.lbw.runs.internal.run;

/** Where a run stands. */
public enum Status {
    RUNNING,
    FINISHED,
    CONVERGED,
    DIVERGED,
    STOPPED
}
