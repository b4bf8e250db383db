package org.lbw.ui.live.internal.source;

import java.util.Optional;

/** Takes frames from a source, on the source's thread. None of its methods may wait. */
public interface FrameSink {
    /** Empty while the view cannot be seen. */
    Optional<FrameRequest> wanted();

    /** Whether it is done with the last frame. */
    boolean isReady();

    /** Whether it must not miss a frame, whatever that costs the run. */
    boolean isRecording();

    /** How long it worked on the last frame, which the run counts as time lost. */
    long costNanos();

    void accept(Frame frame);
}
