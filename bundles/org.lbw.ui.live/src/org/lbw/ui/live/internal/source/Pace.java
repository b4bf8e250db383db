package org.lbw.ui.live.internal.source;

import java.util.OptionalLong;

/**
 * How fast a run goes while it is watched. Unwatched, it always goes at full speed.
 *
 * @param fullSpeed if true the run never waits, and the views show what they can
 */
public record Pace(int stepsPerFrame, boolean fullSpeed) {
    public static final int MOST_STEPS = 100_000;
    private static final int USUAL_STEPS = 20;
    /** Some seconds of film. */
    private static final int USUAL_FRAMES = 400;

    public Pace {
        stepsPerFrame = Math.clamp(stepsPerFrame, 1, MOST_STEPS);
    }

    /** A case to play with goes at a pace to follow, a small one lasts some seconds, and any other goes flat out. */
    public static Pace suiting(boolean isLarge, boolean hasSliders, OptionalLong lastStep) {
        if (isLarge || hasSliders || lastStep.isEmpty()) {
            return new Pace(USUAL_STEPS, isLarge || !hasSliders);
        }
        return new Pace(Math.clamp(lastStep.getAsLong() / USUAL_FRAMES, 1, MOST_STEPS), false);
    }
}
