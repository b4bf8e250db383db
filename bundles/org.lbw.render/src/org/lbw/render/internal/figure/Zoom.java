package org.lbw.render.internal.figure;

/**
 * The part of a plane that is looked at.
 *
 * @param factor 1 when all of it is shown
 * @param u the middle of the view, as a fraction of the plane's width
 * @param v the same for its height, from the bottom
 */
public record Zoom(double factor, double u, double v) {
    public static final Zoom WHOLE = new Zoom(1, 0.5, 0.5);
    public static final double MOST = 512;
}
