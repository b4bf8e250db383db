package org.lbw.render.internal.surface;

import java.awt.geom.Rectangle2D;

/** Projects the samples of a volume onto a picture, in mild perspective. */
final class Camera {
    private final double[][] rows;
    private final double[] sizes;
    private final double distance;
    private final double scale;
    private final double middleX;
    private final double middleY;

    Camera(Orbit orbit, double[] sizes, double width, double height) {
        this(orbit, sizes, new Rectangle2D.Double(0, 0, width, height), Scene.Focus.whole(sizes));
    }

    /** The closer the view, the nearer the focus comes to the middle of the area. */
    Camera(Orbit orbit, double[] sizes, Rectangle2D area, Scene.Focus focus) {
        this.sizes = sizes.clone();
        rows = rows(orbit);
        double diagonal = Math.sqrt(sizes[0] * sizes[0] + sizes[1] * sizes[1] + sizes[2] * sizes[2]);
        distance = 3 * diagonal;
        // The size is that which fits at the start, so that it does not pump as the volume turns.
        double[][] start = rows(Orbit.START);
        double across = Math.hypot(sizes[0], sizes[2]);
        double up =
                Math.abs(start[1][0]) * sizes[0] + Math.abs(start[1][1]) * sizes[1] + Math.abs(start[1][2]) * sizes[2];
        double zoom = orbit.zoom() * focus.magnification();
        scale = zoom * 0.85 * Math.min(area.getWidth() / across, area.getHeight() / up);
        double x = focus.centre()[0] - sizes[0] / 2;
        double y = focus.centre()[1] - sizes[1] / 2;
        double z = focus.centre()[2] - sizes[2] / 2;
        double pull = Math.max(1 - 1 / zoom, 0) * distance / (distance - turned(2, x, y, z));
        middleX = area.getCenterX() + scale * (orbit.right() * diagonal - pull * turned(0, x, y, z));
        middleY = area.getCenterY() - scale * (orbit.up() * diagonal - pull * turned(1, x, y, z));
    }

    /** Writes x and y on the picture, and a depth that grows towards the eye. */
    void project(double x, double y, double z, float[] into, int at) {
        double dx = x - sizes[0] / 2;
        double dy = y - sizes[1] / 2;
        double dz = z - sizes[2] / 2;
        double nearness = distance / (distance - turned(2, dx, dy, dz));
        into[at] = (float) (middleX + scale * nearness * turned(0, dx, dy, dz));
        into[at + 1] = (float) (middleY - scale * nearness * turned(1, dx, dy, dz));
        into[at + 2] = (float) nearness;
    }

    /** A vector's part to the right (0), upwards (1) or towards the eye (2). */
    double turned(int part, double x, double y, double z) {
        return rows[part][0] * x + rows[part][1] * y + rows[part][2] * z;
    }

    /** Whether the eye is outside the plane of a face of the volume. */
    boolean sees(int axis, boolean upper) {
        return (upper ? 1 : -1) * distance * rows[2][axis] > sizes[axis] / 2;
    }

    /** Whether the eye has a higher coordinate along an axis than a place. */
    boolean isAbove(int axis, double place) {
        return sizes[axis] / 2 + distance * rows[2][axis] > place;
    }

    private static double[][] rows(Orbit orbit) {
        double ca = Math.cos(orbit.azimuth());
        double sa = Math.sin(orbit.azimuth());
        double ce = Math.cos(orbit.elevation());
        double se = Math.sin(orbit.elevation());
        return new double[][] {{ca, 0, -sa}, {-sa * se, ce, -ca * se}, {sa * ce, se, ca * ce}};
    }
}
