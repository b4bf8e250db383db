package org.lbw.ui.runs.internal.compare;

import java.util.ArrayList;
import java.util.List;
import org.lbw.ui.live.internal.source.Timeline;

/** The frames of several runs on one clock. Each run shows its latest frame that is not later than the clock. */
final class Moments implements Timeline {
    /** Times that differ by no more than this share are one, as at two resolutions they differ by rounding. */
    private static final double SAME = 1e-9;

    private final List<? extends Timeline> runs;
    private final Runnable onSeek;
    private double time = Double.POSITIVE_INFINITY;

    Moments(List<? extends Timeline> runs, Runnable onSeek) {
        this.runs = runs;
        this.onSeek = onSeek;
    }

    @Override
    public List<Double> times() {
        List<Double> times = new ArrayList<>();
        runs.stream().flatMap(run -> run.times().stream()).sorted().forEach(next -> {
            if (times.isEmpty() || next > times.getLast() * (1 + SAME)) {
                times.add(next);
            }
        });
        return times;
    }

    @Override
    public int position() {
        return latest(times());
    }

    @Override
    public void seek(int index) {
        List<Double> times = times();
        time = index >= times.size() - 1 ? Double.POSITIVE_INFINITY : times.get(Math.max(index, 0));
        runs.forEach(run -> run.seek(latest(run.times())));
        onSeek.run();
    }

    @Override
    public boolean isLoading() {
        return runs.stream().anyMatch(Timeline::isLoading);
    }

    private int latest(List<Double> times) {
        return Math.max(
                (int) times.stream().filter(one -> one <= time * (1 + SAME)).count() - 1, 0);
    }
}
