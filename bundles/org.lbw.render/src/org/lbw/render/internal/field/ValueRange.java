package org.lbw.render.internal.field;

/** The values that the ends of a colour map or of an axis stand for. */
public record ValueRange(double min, double max) {
    public ValueRange {
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException("no range: " + min + " to " + max);
        }
    }

    /** The range of these ends, widened if they differ by no more than rounding. */
    public static ValueRange around(double min, double max) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min > 1e-12 * size && size > 1e-290) {
            return new ValueRange(Math.max(min, -1e300), Math.min(max, 1e300));
        }
        return size > 1e-290 ? new ValueRange(min - 0.01 * size, max + 0.01 * size) : new ValueRange(-1, 1);
    }

    public double span() {
        return max - min;
    }

    /** Where a value lies: 0 at the lower end and 1 at the upper. */
    public double fraction(double value) {
        return (value - min) / span();
    }

    public double at(double fraction) {
        return min + fraction * span();
    }

    public ValueRange union(ValueRange other) {
        return new ValueRange(Math.min(min, other.min), Math.max(max, other.max));
    }

    public ValueRange padded(double fraction) {
        return new ValueRange(at(-fraction), at(1 + fraction));
    }

    /** A step of the way to another range, so that the colours of a film do not flicker; all of it if that is far. */
    public ValueRange towards(ValueRange target) {
        double distance = Math.max(Math.abs(target.min - min), Math.abs(target.max - max));
        if (distance > Math.min(span(), target.span())) {
            return target;
        }
        double lower = min + (target.min < min ? 0.3 : 0.05) * (target.min - min);
        double upper = max + (target.max > max ? 0.3 : 0.05) * (target.max - max);
        return around(lower, upper);
    }
}
