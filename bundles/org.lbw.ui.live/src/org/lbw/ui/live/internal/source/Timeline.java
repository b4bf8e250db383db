package org.lbw.ui.live.internal.source;

import java.util.List;

/** The stored frames of a run, of which the views show one. Any thread may call it. */
public interface Timeline {
    /** The time of each frame in case units, rising. */
    List<Double> times();

    /** The index of the frame that is shown. */
    int position();

    /** Shows another frame. At the last one, the position follows a run that is still being written. */
    void seek(int index);

    /** Whether a view has yet to get the present frame. */
    boolean isLoading();
}
