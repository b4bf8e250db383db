package org.lbw.runs.internal.measure;

import org.lbw.model.quantity.Level;
import org.lbw.runs.Estimate;
import org.lbw.runs.internal.plan.Numbers;
import org.lbw.runs.internal.plan.Plan;

/**
 * How a result is shown.
 *
 * @param factor the size of the unit in case units, such as 0.001 for mm
 * @param offset where the unit's zero lies in case units, such as 273.15 for degC
 */
public record Label(String name, String unit, double factor, String help, double offset, Level level) {
    public Label(String name, String unit, double factor, String help) {
        this(name, unit, factor, help, 0, Level.MEASURED);
    }

    public Label named(String other) {
        return named(other, help);
    }

    public Label named(String other, String otherHelp) {
        return new Label(other, unit, factor, otherHelp, offset, level);
    }

    /** For a difference of two such values. One of degrees Celsius is shown in kelvins. */
    public Label ofDifference() {
        return new Label(name, offset == 0 ? unit : "K", factor, help, 0, Level.DIFFERENCE);
    }

    /** An estimate in this unit, in case units. */
    public Estimate inCaseUnits(Estimate shown) {
        Estimate scaled = shown.times(factor);
        return offset == 0 ? scaled : new Estimate(scaled.value() + offset, scaled.uncertainty());
    }

    /** A value in case units, in this unit. */
    public double shown(double value) {
        return (value - offset) / factor;
    }

    /** A value in case units as a message gives it, to so many digits and with this unit. */
    String text(double value, int digits) {
        return Numbers.text(shown(value), digits)
                + (unit.equals("1") || unit.equals(Plan.LATTICE_UNITS) ? "" : " " + unit);
    }
}
