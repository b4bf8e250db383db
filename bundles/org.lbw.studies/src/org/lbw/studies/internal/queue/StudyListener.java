package org.lbw.studies.internal.queue;

import org.lbw.studies.internal.folder.StudyRow;

/** Hears of a study as it runs, from any thread, one call at a time. */
public interface StudyListener {
    /** A few times a second. */
    default void progress(StudyProgress progress) {}

    /** A run has ended, in whatever way. */
    default void ended(StudyRow row) {}

    /** Something that the user should know, in whole sentences. */
    default void notice(String text) {}
}
