package org.lbw.runs.internal.run;

import java.util.List;

/** The force on a body and the place to draw it, each with three components in case units. */
public record BodyForce(String body, String unit, List<Double> position, List<Double> force) {}
