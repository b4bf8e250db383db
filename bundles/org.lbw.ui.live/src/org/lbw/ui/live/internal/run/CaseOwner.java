package org.lbw.ui.live.internal.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.lbw.model.Case;

/** Whoever holds the case that a run came from. It is called on the UI thread. */
@FunctionalInterface
public interface CaseOwner {
    /** Makes a change to the case, best as one edit that can be undone. */
    void keep(Consumer<Case> change);

    /** A run's folder has been made, or finished. */
    default void written(Path runFolder) {}
}
