package org.lbw.render.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;

/** Paints the cells of a plane. Solids keep their sharp steps, since those are what the lattice has. */
final class PlanePainter {
    private PlanePainter() {}

    static void draw(
            Sheet sheet, Mapping mapping, Field field, int[] colours, boolean smooth, Set<Integer> highlighted) {
        int width = field.axis(0).count();
        int height = field.axis(1).count();
        int[] solids = new int[colours.length];
        for (int i = 0; i < colours.length; i++) {
            if (field.isSolid(i)) {
                boolean lit = highlighted.contains((int) field.regions()[i]);
                solids[i] = lit ? Theme.HIGHLIGHT : sheet.theme().solid();
                colours[i] = neighbourColour(field, colours, i % width, i / width);
            }
        }
        Rectangle2D area = mapping.area();
        double scale = sheet.scale();
        int imageWidth = sheet.image().getWidth();
        int left = (int) Math.round(area.getX() * scale);
        int top = (int) Math.max(0, Math.round(area.getY() * scale));
        int right = (int) Math.min(Math.round(area.getMaxX() * scale), imageWidth);
        int bottom =
                (int) Math.min(Math.round(area.getMaxY() * scale), sheet.image().getHeight());
        Taps columns = new Taps(field.axis(0), right - left, x -> mapping.u((left + x + 0.5) / scale), smooth);
        Taps rows = new Taps(field.axis(1), bottom - top, y -> mapping.v((top + y + 0.5) / scale), smooth);
        int[] pixels = Sheet.pixels(sheet.image());
        int[] row = new int[width + 1];
        for (int y = 0; y < rows.lower.length; y++) {
            int lower = width * rows.lower[y];
            int upper = width * Math.min(rows.lower[y] + 1, height - 1);
            for (int i = 0; i < width; i++) {
                row[i] = blend(colours[lower + i], colours[upper + i], rows.weight[y]);
            }
            columns.fill(pixels, (top + y) * imageWidth + left, row, solids, width * rows.nearest[y]);
        }
    }

    /** The colour of an open neighbour, so that blending does not smear a solid's lack of a value. */
    private static int neighbourColour(Field field, int[] colours, int i, int j) {
        int width = field.axis(0).count();
        for (int y = Math.max(j - 1, 0); y <= Math.min(j + 1, field.axis(1).count() - 1); y++) {
            if (!field.isSolid(i + width * y)) {
                return colours[i + width * y];
            }
        }
        for (int y = Math.max(j - 1, 0); y <= Math.min(j + 1, field.axis(1).count() - 1); y++) {
            for (int x = Math.max(i - 1, 0); x <= Math.min(i + 1, width - 1); x++) {
                if (!field.isSolid(x + width * y)) {
                    return colours[x + width * y];
                }
            }
        }
        return 0;
    }

    private static int blend(int from, int to, int weight) {
        int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
        return redBlue & 0xFF00FF | green & 0xFF00;
    }

    /** For each pixel along an axis: the sample before it, the weight in 256ths of the next, and the nearest. */
    private static final class Taps {
        final int[] lower;
        final int[] weight;
        final int[] nearest;

        Taps(Axis axis, int pixels, IntToDoubleFunction coordinate, boolean smooth) {
            int count = Math.max(pixels, 0);
            lower = new int[count];
            weight = new int[count];
            nearest = new int[count];
            for (int p = 0; p < count; p++) {
                double at = coordinate.applyAsDouble(p);
                nearest[p] = axis.index(at);
                double position = smooth
                        ? Math.clamp((at - axis.start()) / axis.spacing() - 0.5, 0, axis.count() - 1)
                        : nearest[p];
                lower[p] = (int) position;
                weight[p] = (int) (256 * (position - lower[p]));
            }
        }

        void fill(int[] pixels, int start, int[] row, int[] solids, int firstSolid) {
            for (int x = 0; x < lower.length; x++) {
                int solid = solids[firstSolid + nearest[x]];
                pixels[start + x] = solid != 0 ? solid : blend(row[lower[x]], row[lower[x] + 1], weight[x]);
            }
        }
    }
}
