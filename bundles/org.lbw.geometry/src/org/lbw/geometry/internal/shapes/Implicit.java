package org.lbw.geometry.internal.shapes;

import java.util.function.Predicate;

/** The points that pass a test. It is tried every half link, so a part thinner than that may be missed. */
public record Implicit(Predicate<Point> inside) implements Shape {
    private static final double STRIDE = 0.5;
    private static final int HALVINGS = 30;

    @Override
    public Bounds bounds() {
        return Bounds.ALL;
    }

    @Override
    public Spans along(Line line) {
        Spans.Builder spans = new Spans.Builder();
        double t = Math.floor(line.from() / STRIDE) * STRIDE;
        boolean wasInside = inside.test(line.at(t));
        double start = Double.NEGATIVE_INFINITY;
        for (; t < line.to(); t += STRIDE) {
            if (inside.test(line.at(t + STRIDE)) != wasInside) {
                double surface = surfaceAfter(line, t, wasInside);
                // A test that is constant in each cell may hold just where a diagonal link passes a corner.
                if (wasInside && surface - start > Spans.SLIVER) {
                    spans.add(start, surface);
                }
                start = surface;
                wasInside = !wasInside;
            }
        }
        if (wasInside) {
            spans.add(start, Double.POSITIVE_INFINITY);
        }
        return spans.build();
    }

    private double surfaceAfter(Line line, double t, boolean startsInside) {
        double before = t;
        double width = STRIDE;
        for (int i = 0; i < HALVINGS; i++) {
            width /= 2;
            if (inside.test(line.at(before + width)) == startsInside) {
                before += width;
            }
        }
        return before + width / 2;
    }
}
