package org.lbw.ui.live.internal.source;

import java.util.List;

/** A named point, with a coordinate in case units for each dimension. */
public record Place(String name, List<Double> at) {}
