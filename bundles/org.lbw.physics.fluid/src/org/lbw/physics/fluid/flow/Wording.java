package org.lbw.physics.fluid.flow;

import java.util.Locale;
import org.lbw.runs.Scales;

/** Numbers as the messages of a flow give them. */
final class Wording {
    private Wording() {}

    static String number(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }

    static String percent(double fraction) {
        return String.format(Locale.ROOT, Math.abs(fraction) < 0.095 ? "%.1f%%" : "%.0f%%", 100 * fraction);
    }

    /** The present time step times a factor, with its unit. */
    static String timeStep(Scales scales, double factor) {
        return number(scales.dt() * factor) + (scales.isSi() ? " s" : "");
    }
}
