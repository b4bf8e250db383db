package org.lbw.runs.internal.plan;

/** A parameter that can be steered, with its starting value and the range to offer. */
public record Slider(String name, String help, String unit, double value, double min, double max) {}
