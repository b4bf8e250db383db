package org.lbw.runs.internal.plan;

/** A result's name, its unit as it is shown, and a line of help. */
public record Column(String name, String unit, String help) {}
