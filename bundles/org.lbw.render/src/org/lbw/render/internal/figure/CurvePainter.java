package org.lbw.render.internal.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;

/** Paints a field on a line. A complex one is its magnitude, filled with the hues of its phase, and its two parts. */
final class CurvePainter {
    private CurvePainter() {}

    static void draw(Sheet sheet, Mapping mapping, Field field, Set<Integer> highlighted) {
        Theme theme = sheet.theme();
        Axis axis = field.axis(0);
        Rectangle2D area = mapping.area();
        boolean complex = field.kind() == Field.Kind.COMPLEX;
        for (double x = area.getX(); x < area.getMaxX(); x++) {
            int i = axis.index(mapping.u(x + 0.5));
            if (field.isSolid(i)) {
                boolean lit = highlighted.contains((int) field.regions()[i]);
                sheet.bar(lit ? Theme.HIGHLIGHT : theme.solid(), x, area.getY(), 1, area.getHeight());
            } else if (complex && Double.isFinite(field.value(i))) {
                double phase = Math.atan2(field.components()[1][i], field.components()[0][i]);
                double top = Math.rint(limited(mapping, field.value(i)));
                sheet.bar(Colouring.ofPhase(phase, 1), x, top, 1, Math.rint(limited(mapping, 0)) - top);
            }
        }
        if (complex) {
            sheet.pen(theme.curve(0), 1, 1).draw(path(mapping, field, field.components()[0]));
            sheet.pen(theme.curve(1), 1, 1).draw(path(mapping, field, field.components()[1]));
            sheet.pen(theme.foreground(), 1, 1.6).draw(path(mapping, field, field.values()));
            double right = area.getMaxX() - 8;
            sheet.text("magnitude, with phase as hue", right, area.getY() + 12, Sheet.Align.RIGHT, theme.foreground());
            sheet.text("real part", right, area.getY() + 26, Sheet.Align.RIGHT, theme.curve(0));
            sheet.text("imaginary part", right, area.getY() + 40, Sheet.Align.RIGHT, theme.curve(1));
        } else {
            sheet.pen(theme.curve(0), 1, 1.8).draw(path(mapping, field, field.components()[0]));
        }
    }

    private static Path2D path(Mapping mapping, Field field, double[] values) {
        Axis axis = field.axis(0);
        Path2D path = new Path2D.Double();
        boolean joined = false;
        int last = Math.min(axis.index(mapping.u().max()) + 1, values.length - 1);
        for (int i = Math.max(axis.index(mapping.u().min()) - 1, 0); i <= last; i++) {
            boolean valid = !field.isSolid(i) && Double.isFinite(values[i]);
            if (valid && joined) {
                path.lineTo(mapping.x(axis.centre(i)), limited(mapping, values[i]));
            } else if (valid) {
                path.moveTo(mapping.x(axis.centre(i)), limited(mapping, values[i]));
            }
            joined = valid;
        }
        return path;
    }

    /** The height of a value, kept within what Java2D can rasterise. */
    private static double limited(Mapping mapping, double value) {
        return Math.clamp(mapping.y(value), -1e4, 1e4);
    }
}
