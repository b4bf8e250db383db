package org.lbw.runs.internal.measure;

import org.lbw.model.StatisticKind;
import org.lbw.runs.Estimate;
import org.lbw.runs.Series;

/** Numbers from the history of a result. */
public final class Statistics {
    private Statistics() {}

    /** The statistic of a result from a time on. The present value counts for extremes and drift, row or not. */
    public static Estimate of(StatisticKind kind, String result, double after, Readings readings) {
        Series series = readings.history(result).from(after);
        double now = readings.of(result).value();
        double min = Math.min(series.range().min(), now);
        double max = Math.max(series.range().max(), now);
        return switch (kind) {
            case MEAN -> series.mean();
            case MIN -> Estimate.of(min);
            case MAX -> Estimate.of(max);
            case AMPLITUDE -> Estimate.of((max - min) / 2);
            case FREQUENCY -> series.frequency();
            case DECAY_RATE -> series.decayRate();
            case SLOPE -> series.slope();
            case DRIFT -> Estimate.of(now - series.first());
        };
    }
}
