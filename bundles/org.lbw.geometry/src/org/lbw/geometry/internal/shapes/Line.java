package org.lbw.geometry.internal.shapes;

/**
 * The points {@code origin + t * step} for t from {@code from} to {@code to}. The step is one lattice link long, so
 * that a tolerance in t is a fraction of a cell whatever the units and transforms.
 */
public record Line(Point origin, Point step, double from, double to) {
    public Point at(double t) {
        return origin.plus(step.times(t));
    }
}
