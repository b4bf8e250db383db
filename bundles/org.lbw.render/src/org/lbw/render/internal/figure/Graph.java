package org.lbw.render.internal.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.ValueRange;

/** Curves on a pair of axes, with a key. */
public record Graph(Scale across, Scale up, List<Line> lines) {
    /** How a line is drawn. */
    public enum Style {
        SOLID,
        DASHED,
        DOTS
    }

    /** An axis. The range of a logarithmic one is positive, and best of whole decades. */
    public record Scale(String caption, ValueRange range, boolean isLogarithmic) {
        double place(double value) {
            return isLogarithmic ? Math.log10(value) : value;
        }

        ValueRange places() {
            return new ValueRange(place(range.min()), place(range.max()));
        }

        Ticks ticks(int parts) {
            return isLogarithmic ? Ticks.ofDecades(places(), parts) : Ticks.of(range, parts);
        }
    }

    /**
     * A curve of points that the axes can show.
     *
     * @param label empty to leave it out of the key
     * @param colour its number for {@link Theme#curve}
     */
    public record Line(String label, double[] x, double[] y, Style style, int colour) {}

    /** Draws at a size in points, with {@code scale} pixels to a point. */
    public Drawing draw(String title, Theme theme, int width, int height, double scale) {
        try (Sheet sheet = new Sheet(width, height, scale, theme)) {
            sheet.title(title);
            double top = key(sheet, title.isEmpty() ? 12 : 36) + 12;
            Rectangle2D area = new Rectangle2D.Double(66, top, Math.max(width - 90, 8), Math.max(height - top - 38, 8));
            Mapping mapping = new Mapping(area, across.places(), up.places());
            Axes.draw(
                    sheet,
                    mapping,
                    across.caption(),
                    across.ticks(width / 90),
                    up.caption(),
                    up.ticks(height / 50),
                    true);
            sheet.graphics().clip(area);
            for (Line line : lines) {
                double[] x = Arrays.stream(line.x())
                        .map(value -> Math.clamp(mapping.x(across.place(value)), -1e4, 1e4))
                        .toArray();
                double[] y = Arrays.stream(line.y())
                        .map(value -> Math.clamp(mapping.y(up.place(value)), -1e4, 1e4))
                        .toArray();
                stroke(sheet, line, x, y);
            }
            return new Drawing(sheet.image(), mapping);
        }
    }

    /** Writes the key in as many rows as it needs, and returns the height of the last. */
    private double key(Sheet sheet, double firstY) {
        double x = 66;
        double y = firstY;
        for (Line line :
                lines.stream().filter(named -> !named.label().isEmpty()).toList()) {
            double length = 38 + sheet.textWidth(line.label());
            if (x > 66 && x + length > sheet.width()) {
                x = 66;
                y += 15;
            }
            stroke(sheet, line, new double[] {x, x + 16}, new double[] {y, y});
            sheet.text(line.label(), x + 22, y, Sheet.Align.LEFT, sheet.theme().foreground());
            x += length;
        }
        return y;
    }

    private static void stroke(Sheet sheet, Line line, double[] x, double[] y) {
        Graphics2D graphics = sheet.pen(sheet.theme().curve(line.colour()), 1, 1.5);
        if (line.style() == Style.DASHED) {
            graphics.setStroke(
                    new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 3}, 0));
        }
        Path2D path = new Path2D.Double();
        for (int i = 0; i < x.length; i++) {
            if (line.style() == Style.DOTS) {
                path.append(new Ellipse2D.Double(x[i] - 2.5, y[i] - 2.5, 5, 5), false);
            } else if (i == 0) {
                path.moveTo(x[i], y[i]);
            } else {
                path.lineTo(x[i], y[i]);
            }
        }
        graphics.draw(path);
    }
}
