package org.lbw.runs.internal.plan;

import org.lbw.runs.internal.measure.Label;

/** A result's name, its unit as it is shown, and a line of help. */
public record Column(String name, String unit, String help) {
    public static Column of(Label label) {
        return new Column(label.name(), label.unit(), label.help());
    }
}
