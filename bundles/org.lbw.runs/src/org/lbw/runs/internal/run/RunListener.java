package org.lbw.runs.internal.run;

import java.io.IOException;

/** Hears of a run, on the run's thread and between steps. An exception passes to the caller of {@link Run#advance}. */
public interface RunListener {
    /** Before the first row or step of this run object; after a restore, that is at the restored step. */
    default void started(Run run) throws IOException {}

    /** A row of the series: at step 0 and at every multiple of the interval. Added probes make later rows longer. */
    default void row(Run run, Row row) throws IOException {}

    /**
     * The row of the step at which the run finished, if that is no multiple of the interval. A run that is continued
     * from there does not have it.
     */
    default void lastRow(Run run, Row row) throws IOException {}

    /** The case asks for a frame of the fields at this step. The last state is the business of {@link #ended}. */
    default void frameDue(Run run) throws IOException {}

    default void steered(Run run, Steering.Applied applied) throws IOException {}

    /** A change was not made, for a reason that is worded for the user. */
    default void refused(Run run, Steering change, String reason) throws IOException {}

    /** After each batch of steps, a few times a second or more, when its rows and frames are out: a time to save. */
    default void advanced(Run run) throws IOException {}

    default void ended(Run run, Outcome outcome) throws IOException {}
}
