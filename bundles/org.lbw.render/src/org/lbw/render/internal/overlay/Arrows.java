package org.lbw.render.internal.overlay;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.lbw.render.internal.field.AutoRange;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Overlay;
import org.lbw.render.internal.figure.Sheet;

/** A vector field's part in the plane, as arrows that are evenly spaced on the picture. */
public record Arrows(Field vectors) implements Overlay {
    private static final double SPACING = 22;

    @Override
    public void draw(Sheet sheet, Mapping mapping, int ink) {
        double longest = AutoRange.of(vectors).max();
        Rectangle2D area = mapping.area();
        Path2D path = new Path2D.Double();
        for (double y = first(area.getY(), area.getHeight()); y < area.getMaxY(); y += SPACING) {
            for (double x = first(area.getX(), area.getWidth()); x < area.getMaxX(); x += SPACING) {
                double du = vectors.along(0, mapping.u(x), mapping.v(y)) / longest;
                double dv = vectors.along(1, mapping.u(x), mapping.v(y)) / longest;
                double size = Math.hypot(du, dv);
                if (size > 0.04 && Double.isFinite(size)) {
                    double half = 0.5 * SPACING / Math.max(size, 1);
                    add(path, x - half * du, y + half * dv, x + half * du, y - half * dv, 4.5);
                }
            }
        }
        sheet.pen(ink, 0.8, 1).draw(path);
    }

    /** Adds the strokes of an arrow, whose head is no longer than half of it. */
    static void add(Path2D path, double fromX, double fromY, double toX, double toY, double head) {
        double share = Math.min(0.5, head / Math.hypot(toX - fromX, toY - fromY));
        double backX = share * (fromX - toX);
        double backY = share * (fromY - toY);
        path.moveTo(fromX, fromY);
        path.lineTo(toX, toY);
        path.moveTo(toX + backX - 0.55 * backY, toY + backY + 0.55 * backX);
        path.lineTo(toX, toY);
        path.lineTo(toX + backX + 0.55 * backY, toY + backY - 0.55 * backX);
    }

    private static double first(double start, double length) {
        return start + (length % SPACING + SPACING) / 2;
    }
}
