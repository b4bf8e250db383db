package org.lbw.render.internal.field;

/**
 * Evenly spaced samples along a direction of space. Sample i stands for the stretch from {@code start + i*spacing} on.
 *
 * @param direction 0, 1 or 2 for x, y or z
 * @param unit of length, as it is shown
 */
public record Axis(int direction, String unit, double start, double spacing, int count) {
    public Axis {
        if (direction < 0 || direction > 2 || count < 1 || !(spacing > 0)) {
            throw new IllegalArgumentException(count + " samples " + spacing + " apart along direction " + direction);
        }
    }

    public String name() {
        return "xyz".substring(direction, direction + 1);
    }

    public double length() {
        return count * spacing;
    }

    public double end() {
        return start + length();
    }

    public double centre(int index) {
        return start + (index + 0.5) * spacing;
    }

    public boolean contains(double coordinate) {
        return coordinate >= start && coordinate <= end();
    }

    /** The sample nearest to a coordinate. */
    public int index(double coordinate) {
        return Math.clamp((long) Math.floor((coordinate - start) / spacing), 0, count - 1);
    }
}
