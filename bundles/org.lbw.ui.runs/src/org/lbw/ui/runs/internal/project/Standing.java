package org.lbw.ui.runs.internal.project;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Where a run, or a point of a study, stands. */
public enum Standing {
    RUNNING("running"),
    QUEUED("waiting"),
    WAITING("waiting"),
    STOPPED("stopped"),
    /** Its summary says "running", and no process holds its folder. */
    KILLED("killed"),
    FINISHED("done"),
    CONVERGED("done"),
    DIVERGED("failed"),
    FAILED("failed"),
    INVALID("failed"),
    UNREADABLE("failed"),
    /** It is in a study's folder, and belongs to none of its points. */
    OUTDATED("waiting");

    private final String icon;

    Standing(String icon) {
        this.icon = icon;
    }

    /** The standing of a status as files spell it. */
    static Standing of(String word) {
        return Arrays.stream(values())
                .filter(one -> one.name().equalsIgnoreCase(word))
                .findFirst()
                .orElse(UNREADABLE);
    }

    public String icon() {
        return icon;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isDone() {
        return this == FINISHED || this == CONVERGED;
    }

    public boolean isFailure() {
        return Set.of(DIVERGED, FAILED, INVALID, UNREADABLE).contains(this);
    }

    /** Whether a process has the run, or Slurm is to give it to one. */
    public boolean isBusy() {
        return this == RUNNING || this == QUEUED;
    }
}
