package org.lbw.runs.internal.measure;

/**
 * How a result is shown.
 *
 * @param factor the size of the unit in case units, such as 0.001 for mm
 */
public record Label(String name, String unit, double factor, String help) {
    public Label named(String other) {
        return new Label(other, unit, factor, help);
    }
}
