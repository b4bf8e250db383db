package org.lbw.render.internal.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Field;

/** The colour bar to the right of a picture. That of a complex field runs through the phases from left to right. */
public final class Legend {
    public static final int WIDTH = 98;

    private Legend() {}

    public static void draw(Sheet sheet, Rectangle2D beside, Field field, Colouring colouring) {
        boolean complex = field.kind() == Field.Kind.COMPLEX;
        Theme theme = sheet.theme();
        int height = (int) Math.max(beside.getHeight(), Math.min(120, sheet.height() - 60));
        int width = complex ? 24 : 12;
        Rectangle2D bar = new Rectangle2D.Double(
                beside.getMaxX() + 14, Math.rint(beside.getCenterY() - height / 2.0), width, height);
        BufferedImage colours = Sheet.image(width, height, false);
        Arrays.setAll(Sheet.pixels(colours), i -> {
            double fraction = 1 - (i / width + 0.5) / height;
            double phase = 2 * Math.PI * ((i % width + 0.5) / width - 0.5);
            return complex
                    ? Colouring.ofPhase(phase, fraction)
                    : colouring.map().colour(fraction);
        });
        sheet.graphics().drawImage(colours, (int) bar.getX(), (int) bar.getY(), null);
        Axes.frame(sheet, bar, Theme.mix(theme.background(), theme.foreground(), 0.45));
        Ticks ticks = Ticks.of(colouring.range(), height / 36);
        for (int i = 0; i < ticks.values().size(); i++) {
            double y = bar.getMaxY()
                    - height * colouring.range().fraction(ticks.values().get(i));
            sheet.bar(theme.muted(), bar.getMaxX(), y, 4, 1);
            sheet.text(ticks.labels().get(i), bar.getMaxX() + 6, y, Sheet.Align.LEFT, theme.muted());
        }
        if (complex) {
            sheet.text("phase: −π to π", bar.getCenterX(), bar.getMaxY() + 26, Sheet.Align.CENTRE, theme.foreground());
        }
        sheet.text(ticks.note(), bar.getX() + (complex ? 34 : -4), bar.getMaxY() + 14, Sheet.Align.LEFT, theme.muted());
        String caption = Ticks.caption(field.valueName(), field.unit());
        sheet.uprightText(caption, beside.getMaxX() + WIDTH - 10, bar.getCenterY(), theme.foreground());
    }
}
