package org.lbw.render.internal.figure;

import java.awt.geom.Rectangle2D;
import org.lbw.render.internal.colour.Theme;

/** The frame around a figure, with its ticks and captions. */
final class Axes {
    private Axes() {}

    static void draw(Sheet sheet, Mapping mapping, String across, String up, boolean grid) {
        Ticks xs = Ticks.of(mapping.u(), (int) (mapping.area().getWidth() / 70));
        Ticks ys = Ticks.of(mapping.v(), (int) (mapping.area().getHeight() / 40));
        draw(sheet, mapping, across, xs, up, ys, grid);
    }

    static void draw(Sheet sheet, Mapping mapping, String across, Ticks xs, String up, Ticks ys, boolean grid) {
        Rectangle2D area = mapping.area();
        Theme theme = sheet.theme();
        for (int i = 0; i < xs.values().size(); i++) {
            double x = Math.min(mapping.x(xs.values().get(i)), area.getMaxX());
            if (grid) {
                sheet.bar(theme.faint(), x, area.getY(), 1, area.getHeight());
            }
            sheet.bar(theme.muted(), x, area.getMaxY(), 1, 4);
            sheet.text(xs.labels().get(i), x, area.getMaxY() + 12, Sheet.Align.CENTRE, theme.muted());
        }
        double widest = grid ? 36 : 14;
        for (int i = 0; i < ys.values().size(); i++) {
            double y = mapping.y(ys.values().get(i));
            if (grid) {
                sheet.bar(theme.faint(), area.getX(), y, area.getWidth(), 1);
            }
            sheet.bar(theme.muted(), area.getX() - 4, y, 4, 1);
            sheet.text(ys.labels().get(i), area.getX() - 7, y, Sheet.Align.RIGHT, theme.muted());
            widest = Math.max(widest, sheet.textWidth(ys.labels().get(i)));
        }
        frame(sheet, area, Theme.mix(theme.background(), theme.foreground(), 0.45));
        sheet.text(noted(across, xs), area.getCenterX(), area.getMaxY() + 26, Sheet.Align.CENTRE, theme.foreground());
        sheet.uprightText(noted(up, ys), Math.max(7, area.getX() - widest - 17), area.getCenterY(), theme.foreground());
    }

    /** A line just outside an area. */
    static void frame(Sheet sheet, Rectangle2D area, int colour) {
        sheet.bar(colour, area.getX() - 1, area.getY() - 1, area.getWidth() + 2, 1);
        sheet.bar(colour, area.getX() - 1, area.getMaxY(), area.getWidth() + 2, 1);
        sheet.bar(colour, area.getX() - 1, area.getY(), 1, area.getHeight());
        sheet.bar(colour, area.getMaxX(), area.getY(), 1, area.getHeight());
    }

    static String noted(String caption, Ticks ticks) {
        return ticks.note().isEmpty() ? caption : caption + "  " + ticks.note();
    }
}
