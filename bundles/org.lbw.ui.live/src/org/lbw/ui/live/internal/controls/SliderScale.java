package org.lbw.ui.live.internal.controls;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The positions of a slider. A range of positive values that spans a large factor is divided logarithmically. */
record SliderScale(double min, double max) {
    static final int POSITIONS = 1000;

    /** The value of a position, rounded to as few digits as tell the positions apart. */
    double value(int position) {
        if (position <= 0 || position >= POSITIONS) {
            return position <= 0 ? min : max;
        }
        double exact = exact(position);
        double gap = exact(position + 1) - exact;
        int decimals = gap > 0 ? (int) -Math.floor(Math.log10(2 * gap)) : 0;
        return Math.clamp(
                BigDecimal.valueOf(exact)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue(),
                min,
                max);
    }

    int position(double value) {
        double fraction = isLogarithmic()
                ? Math.log(Math.max(value, min) / min) / Math.log(max / min)
                : (value - min) / (max - min);
        return Math.clamp(Math.round(POSITIONS * fraction), 0, POSITIONS);
    }

    private double exact(int position) {
        double fraction = (double) position / POSITIONS;
        return isLogarithmic() ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
    }

    private boolean isLogarithmic() {
        return min > 0 && max >= 30 * min;
    }
}
