package org.lbw.render.internal.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;

/** A picture of a field, with axes and a legend: a curve for a line, and colours for a plane. Set it up, then draw it. */
public final class Figure {
    private static final int LEFT = 54;
    private static final int TOP = 10;
    private static final int BOTTOM = 36;

    private final Field field;
    private final List<Overlay> overlays = new ArrayList<>();
    private List<Axis> extent;
    private String title = "";
    private Theme theme = Theme.PAPER;
    private @Nullable Colouring colouring;
    private Zoom zoom = Zoom.WHOLE;
    private boolean smooth = true;
    private Set<Integer> highlighted = Set.of();

    /** A figure of a line or a plane. */
    public Figure(Field field) {
        if (field.dimensions() > 2) {
            throw new IllegalArgumentException("a figure shows a slice, not all of " + field.name());
        }
        this.field = field;
        this.extent = field.axes();
    }

    /** A figure of any field. Of a volume it shows the middle layer across z, and says so in the title. */
    public static Figure of(Field field, String title) {
        if (field.dimensions() < 3) {
            return new Figure(field).title(title);
        }
        Axis z = field.axis(2);
        int layer = z.count() / 2;
        String place = new BigDecimal(z.centre(layer), new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
        String unit = z.unit().isEmpty() || z.unit().equals("1") ? "" : " " + z.unit();
        return new Figure(field.slice(2, layer)).title(title + (title.isEmpty() ? "" : ", ") + "z = " + place + unit);
    }

    /** The mapping that a figure without a title will have. That of a line has values from 0 to 1. */
    public static Mapping mapping(List<Axis> extent, Zoom zoom, int width, int height) {
        return mapping(extent, zoom, new ValueRange(0, 1), width, height, TOP);
    }

    public Figure title(String value) {
        title = value;
        return this;
    }

    public Figure theme(Theme value) {
        theme = value;
        return this;
    }

    /** Replaces the automatic colours; a curve takes its range from them. */
    public Figure colouring(Colouring value) {
        colouring = value;
        return this;
    }

    /** The whole line or plane, if the field holds only the part in view. */
    public Figure extent(List<Axis> axes) {
        extent = List.copyOf(axes);
        return this;
    }

    public Figure zoom(Zoom value) {
        zoom = value;
        return this;
    }

    /** Whether colours blend from cell to cell, as they do unless told otherwise. */
    public Figure smooth(boolean value) {
        smooth = value;
        return this;
    }

    /** The regions whose solids stand out. */
    public Figure highlight(Set<Integer> regions) {
        highlighted = Set.copyOf(regions);
        return this;
    }

    public Figure add(Overlay overlay) {
        overlays.add(overlay);
        return this;
    }

    /** Draws at a size that fits the field's shape and is sharp enough to print. */
    public BufferedImage draw() {
        if (field.dimensions() == 1) {
            return draw(720, 400, 2).image();
        }
        double aspect = extent.get(0).length() / extent.get(1).length();
        double width = Math.clamp(480 * aspect, 240, 720);
        double height = Math.clamp(width / aspect, 140, 480);
        return draw((int) width + LEFT + Legend.WIDTH, (int) height + top() + BOTTOM, 2)
                .image();
    }

    /** Draws at a size in points, with {@code scale} pixels to a point. */
    public Drawing draw(int width, int height, double scale) {
        Colouring colours = colouring == null ? Colouring.of(field, theme) : colouring;
        boolean isCurve = field.dimensions() == 1;
        Mapping mapping = mapping(extent, zoom, colours.range().padded(0.06), width, height, top());
        try (Sheet sheet = new Sheet(width, height, scale, theme)) {
            sheet.title(title);
            if (isCurve) {
                String name = field.kind() == Field.Kind.VECTOR ? field.name() + "_x" : field.name();
                Axes.draw(sheet, mapping, caption(0), Ticks.caption(name, field.unit()), true);
            } else {
                Axes.draw(sheet, mapping, caption(0), caption(1), false);
                Legend.draw(sheet, mapping.area(), field, colours);
            }
            sheet.graphics().clip(mapping.area());
            int ink = theme.foreground();
            if (isCurve) {
                CurvePainter.draw(sheet, mapping, field, highlighted);
            } else {
                PlanePainter.draw(sheet, mapping, field, colours.colours(field), smooth, highlighted);
                ink = colours.map().isLight() && field.kind() != Field.Kind.COMPLEX ? 0x15181C : 0xFFFFFF;
            }
            for (Overlay overlay : overlays) {
                overlay.draw(sheet, mapping, ink);
            }
            return new Drawing(sheet.image(), mapping);
        }
    }

    private String caption(int axis) {
        return Ticks.caption(extent.get(axis).name(), extent.get(axis).unit());
    }

    private int top() {
        return title.isEmpty() ? TOP : TOP + 22;
    }

    private static Mapping mapping(List<Axis> axes, Zoom zoom, ValueRange values, int width, int height, int top) {
        boolean isCurve = axes.size() == 1;
        int left = isCurve ? LEFT + 12 : LEFT;
        int right = isCurve ? 18 : Legend.WIDTH;
        Rectangle2D room = new Rectangle2D.Double(
                left, top, Math.max(width - left - right, 8), Math.max(height - top - BOTTOM, 8));
        return isCurve
                ? Mapping.ofCurve(room, axes.get(0), values, zoom)
                : Mapping.ofPlane(room, axes.get(0), axes.get(1), zoom);
    }
}
