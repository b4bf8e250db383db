package org.lbw.render.internal.overlay;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Overlay;
import org.lbw.render.internal.figure.Sheet;

/** Labelled marks at places of a plane. On a curve, where v is not a number, a mark stands at half height. */
public final class Marks {
    private static final int HALO = 0x101216;

    private Marks() {}

    /** A small ring, such as for a probe. */
    public static Overlay point(String label, double u, double v, boolean highlighted) {
        return (sheet, mapping, ink) -> {
            double x = mapping.x(u);
            double y = height(mapping, v);
            if (isNear(mapping, x, y)) {
                stroke(sheet, ring(x, y, 4), highlighted ? Theme.HIGHLIGHT : 0xFFFFFF, 1.6);
                sheet.tag(label, x + 8, y - 10);
            }
        };
    }

    /** A cross-hair that cannot be missed. */
    public static Overlay alarm(String label, double u, double v) {
        return (sheet, mapping, ink) -> {
            double x = mapping.x(u);
            double y = height(mapping, v);
            Path2D path = ring(x, y, 13);
            for (int side = -1; side <= 1; side += 2) {
                path.append(new Line2D.Double(x + 7 * side, y, x + 22 * side, y), false);
                path.append(new Line2D.Double(x, y + 7 * side, x, y + 22 * side), false);
            }
            if (isNear(mapping, x, y)) {
                stroke(sheet, path, 0xFFE14D, 2.2);
                sheet.tag(label, x + 18, y + (y - mapping.area().getY() < 40 ? 26 : -26));
            }
        };
    }

    /** A line with a ring at its start. */
    public static Overlay segment(String label, Point2D from, Point2D to) {
        return (sheet, mapping, ink) -> {
            Path2D path = ring(mapping.x(from.getX()), mapping.y(from.getY()), 2.5);
            Arrows.add(
                    path,
                    mapping.x(from.getX()),
                    mapping.y(from.getY()),
                    mapping.x(to.getX()),
                    mapping.y(to.getY()),
                    7);
            stroke(sheet, path, 0xFFFFFF, 1.4);
            sheet.tag(label, mapping.x(to.getX()) + 8, mapping.y(to.getY()));
        };
    }

    /** A bold arrow from a place, whose parts to the right and upwards are given in points. */
    public static Overlay arrow(String label, double u, double v, double right, double up) {
        return (sheet, mapping, ink) -> {
            double x = mapping.x(u);
            double y = height(mapping, v);
            if (isNear(mapping, x, y) && Double.isFinite(right + up)) {
                Path2D path = new Path2D.Double();
                Arrows.add(path, x, y, x + right, y - up, 9);
                stroke(sheet, path, 0x5CF08C, 2.4);
                sheet.tag(label, x + Math.max(right, 0) + 6, y - up - 12);
            }
        };
    }

    /** A highlighted band along one edge of the area: the lower or upper end of its first or second axis. */
    public static Overlay edge(int axis, boolean upper) {
        return (sheet, mapping, ink) -> {
            Rectangle2D area = mapping.area();
            if (axis == 0) {
                sheet.bar(Theme.HIGHLIGHT, upper ? area.getMaxX() - 4 : area.getX(), area.getY(), 4, area.getHeight());
            } else {
                sheet.bar(Theme.HIGHLIGHT, area.getX(), upper ? area.getY() : area.getMaxY() - 4, area.getWidth(), 4);
            }
        };
    }

    private static boolean isNear(Mapping mapping, double x, double y) {
        return mapping.area().intersects(x - 2, y - 2, 4, 4);
    }

    private static double height(Mapping mapping, double v) {
        return Double.isNaN(v) ? mapping.area().getCenterY() : mapping.y(v);
    }

    private static Path2D ring(double x, double y, double radius) {
        return new Path2D.Double(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    private static void stroke(Sheet sheet, Path2D path, int colour, double width) {
        sheet.pen(HALO, 0.85, width + 2).draw(path);
        sheet.pen(colour, 1, width).draw(path);
    }
}
