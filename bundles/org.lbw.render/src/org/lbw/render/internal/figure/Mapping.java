package org.lbw.render.internal.figure;

import java.awt.geom.Rectangle2D;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.ValueRange;

/**
 * Where a picture shows which coordinates.
 *
 * @param area in points, y down
 * @param u the coordinates from its left edge to its right
 * @param v the coordinates, or a curve's values, from its bottom to its top
 */
public record Mapping(Rectangle2D area, ValueRange u, ValueRange v) {
    /** Fits a plane into some room with square cells; as the zoom grows, so does the area, until it fills the room. */
    static Mapping ofPlane(Rectangle2D room, Axis across, Axis up, Zoom zoom) {
        double scale = zoom.factor() * Math.min(room.getWidth() / across.length(), room.getHeight() / up.length());
        // A strip of a few cells is stretched, or nothing of it could be seen.
        double scaleU = Math.max(scale, Math.min(40, room.getWidth()) / across.length());
        double scaleV = Math.max(scale, Math.min(40, room.getHeight()) / up.length());
        double width = Math.rint(Math.min(room.getWidth(), scaleU * across.length()));
        double height = Math.rint(Math.min(room.getHeight(), scaleV * up.length()));
        Rectangle2D area = new Rectangle2D.Double(
                Math.rint(room.getCenterX() - width / 2), Math.rint(room.getCenterY() - height / 2), width, height);
        return new Mapping(
                area,
                window(across, room.getWidth() / scaleU, zoom.u()),
                window(up, room.getHeight() / scaleV, zoom.v()));
    }

    static Mapping ofCurve(Rectangle2D room, Axis across, ValueRange values, Zoom zoom) {
        return new Mapping(room, window(across, across.length() / zoom.factor(), zoom.u()), values);
    }

    public double x(double coordinate) {
        return area.getX() + area.getWidth() * u.fraction(coordinate);
    }

    public double y(double coordinate) {
        return area.getMaxY() - area.getHeight() * v.fraction(coordinate);
    }

    public double u(double x) {
        return u.at((x - area.getX()) / area.getWidth());
    }

    public double v(double y) {
        return v.at((area.getMaxY() - y) / area.getHeight());
    }

    private static ValueRange window(Axis axis, double wanted, double middle) {
        double length = Math.min(wanted, axis.length());
        double from = axis.start() + Math.clamp(middle * axis.length() - length / 2, 0, axis.length() - length);
        return ValueRange.around(from, from + length);
    }
}
