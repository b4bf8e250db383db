package org.lbw.ui.live.internal.source;

import java.util.List;
import java.util.Optional;
import org.lbw.runs.internal.bodies.Outlines;

/** A run as the views see it. Any thread may call it, and no call waits for the run. */
public interface RunSource {
    String title();

    Contents contents();

    RunState state();

    SeriesLog series();

    Readings readings();

    /** The probes of the case, and those dropped since. */
    List<Place> probes();

    /** The true shapes of the bodies; empty if only their cells are known. */
    default Optional<Outlines> outlines() {
        return Optional.empty();
    }

    void watch(FrameSink sink);

    void unwatch(FrameSink sink);

    /** Tells the source that a sink has become ready, or wants something else. */
    void refresh();

    /** Empty if the run can only be looked at. */
    Optional<Steerable> steerable();

    /** Empty unless the frames are stored ones. */
    default Optional<Timeline> timeline() {
        return Optional.empty();
    }

    /** Lets go of all that the source holds. */
    void close();
}
