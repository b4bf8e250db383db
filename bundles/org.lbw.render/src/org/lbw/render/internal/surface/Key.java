package org.lbw.render.internal.surface;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Legend;
import org.lbw.render.internal.figure.Sheet;

/** What explains a scene: colour bars to its right, and lines of text in its lower right corner. */
public final class Key {
    private static final int LEAST_ROW = 160;
    private static final int NO_COLOUR = -1;

    private record Line(int colour, String text) {}

    private record Bar(Field field, Colouring colouring) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();

    public void note(String text) {
        swatch(NO_COLOUR, text);
    }

    public void swatch(int colour, String text) {
        lines.add(new Line(colour, text));
    }

    /** Adds a colour bar, unless the field has one. */
    public void bar(Field field, Colouring colouring) {
        if (bars.stream().noneMatch(bar -> bar.field().valueName().equals(field.valueName()))) {
            bars.add(new Bar(field, colouring));
        }
    }

    public List<String> texts() {
        return lines.stream().map(Line::text).toList();
    }

    /** The room that the bars take beside a picture of this height. */
    int width(int height) {
        return Legend.WIDTH * Math.ceilDiv(bars.size(), rows(height));
    }

    void draw(Sheet sheet, Rectangle2D area) {
        int rows = rows((int) area.getHeight());
        double row = Math.min(area.getHeight() / rows, 340);
        for (int i = 0; i < bars.size(); i++) {
            double top = area.getCenterY() + row * (i % rows - rows / 2.0);
            Legend.draw(
                    sheet,
                    new Rectangle2D.Double(area.getMaxX() + Legend.WIDTH * (i / rows), top + 14, 0, row - 40),
                    bars.get(i).field(),
                    bars.get(i).colouring());
        }
        double y = sheet.height() - 14;
        for (Line line : lines.reversed()) {
            double right = area.getMaxX() - 12;
            if (line.colour() != NO_COLOUR) {
                sheet.bar(sheet.theme().muted(), right - 7, y - 6, 12, 12);
                sheet.bar(line.colour(), right - 6, y - 5, 10, 10);
                right -= 18;
            }
            sheet.tag(line.text(), right - sheet.textWidth(line.text()), y);
            y -= 17;
        }
    }

    private int rows(int height) {
        return Math.max(Math.min(height / LEAST_ROW, bars.size()), 1);
    }
}
