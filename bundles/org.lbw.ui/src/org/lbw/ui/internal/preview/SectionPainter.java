package org.lbw.ui.internal.preview;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.lbw.engine.Face;
import org.lbw.render.internal.colour.ColourMap;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Look;

/** Draws a section: the field, the bodies, the conditions along the sides, and the probes. */
final class SectionPainter {
    static final int HIGHLIGHT = 0xff9500;

    private final Control canvas;
    private final GC gc;
    private final Section section;
    private final Rectangle frame;
    private final Predicate<Place> selected;
    private final Color highlight = colour(HIGHLIGHT);

    SectionPainter(Control canvas, GC gc, Section section, Rectangle frame, Predicate<Place> selected) {
        this.canvas = canvas;
        this.gc = gc;
        this.section = section;
        this.frame = frame;
        this.selected = selected;
    }

    void paint() {
        Set<Integer> lit = section.scene.highlighted(selected);
        paintCells(lit);
        gc.setAntialias(SWT.ON);
        if (section.isCurve()) {
            paintCurve();
        }
        lit.forEach(this::paintBracket);
        boolean domain = selected.test(Hit.DOMAIN);
        gc.setForeground(domain ? highlight : Look.shade(canvas, 0.35));
        gc.setLineWidth(domain ? 2 : 1);
        gc.drawRectangle(frame);
        gc.setFont(Look.font(SWT.NORMAL, -1));
        section.scene.sides().forEach(this::paintFace);
        section.scene
                .marks()
                .forEach(mark ->
                        paintMark(gc, mark, point -> section.project(point, frame), selected.test(mark.place())));
    }

    private void paintCells(Set<Integer> lit) {
        ImageData data = new ImageData(section.width, section.height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        boolean dark = Look.isDark(canvas);
        int[] pixels = new int[section.values.length];
        Arrays.setAll(pixels, i -> pixel(i, lit, dark));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        Image image = new Image(canvas.getDisplay(), data);
        gc.setInterpolation(frame.width >= section.width ? SWT.NONE : SWT.HIGH);
        gc.drawImage(image, 0, 0, section.width, section.height, frame.x, frame.y, frame.width, frame.height);
        image.dispose();
    }

    private int pixel(int i, Set<Integer> lit, boolean dark) {
        int body = lit.contains(section.bodies[i]) ? HIGHLIGHT : dark ? 0xd5d9de : 0x3a424d;
        if (Double.isNaN(section.values[i]) && section.bodies[i] != 0) {
            return body;
        }
        int field = dark ? 0x22384f : 0xdcebfa;
        if (!section.isUniform() && !section.isCurve()) {
            // Paler than in the field view, so that the bodies stand out.
            field = blend(map(dark).colour(section.share(section.values[i])), field);
        }
        // Zones, and solids in front of or behind the cut, let the field show through.
        return section.bodies[i] == 0 ? field : blend(field, body);
    }

    private ColourMap map(boolean dark) {
        ColourMap diverging = dark ? ColourMap.NIGHT : ColourMap.BALANCE;
        return section.isSigned() ? diverging : ColourMap.LAGOON;
    }

    private static int blend(int under, int over) {
        Color mixed = Look.mix(colour(under), colour(over), 0.4);
        return mixed.getRed() << 16 | mixed.getGreen() << 8 | mixed.getBlue();
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private void paintCurve() {
        int[] points = IntStream.range(0, section.width)
                .filter(i -> Double.isFinite(section.values[i]))
                .flatMap(i -> IntStream.of(
                        frame.x + (int) ((i + 0.5) * frame.width / section.width),
                        frame.y + (int) ((0.9 - 0.8 * section.share(section.values[i])) * frame.height)))
                .toArray();
        gc.setForeground(Look.accent(canvas));
        gc.setLineWidth(2);
        gc.drawPolyline(points);
    }

    /** A dashed box around a selected body, which may be a single cell thick. */
    private void paintBracket(int key) {
        Rectangle box = null;
        for (int i = 0; i < section.bodies.length; i++) {
            if (section.bodies[i] == key) {
                Rectangle cell = new Rectangle(i % section.width, i / section.width, 1, 1);
                box = box == null ? cell : box.union(cell);
            }
        }
        if (box != null) {
            gc.setForeground(highlight);
            gc.setLineWidth(1);
            gc.setLineStyle(SWT.LINE_DASH);
            gc.drawRectangle(
                    frame.x + box.x * frame.width / section.width - 5,
                    frame.y + box.y * frame.height / section.height - 5,
                    box.width * frame.width / section.width + 10,
                    box.height * frame.height / section.height + 10);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
    }

    /** The colour that marks a face. */
    static Color colourOf(Control canvas, Scene.Side side, boolean lit) {
        return lit || side.colour().isPresent()
                ? colour(lit ? HIGHLIGHT : side.colour().getAsInt())
                : Look.shade(canvas, 0.5);
    }

    private void paintFace(Scene.Side side) {
        if (side.label().isEmpty()) {
            return;
        }
        Face face = side.face();
        boolean lit = section.scene.isLit(face, selected);
        gc.setBackground(colourOf(canvas, side, lit));
        section.edge(face, frame, 3).ifPresent(gc::fillRectangle);
        gc.setForeground(lit ? highlight : Look.shade(canvas, 0.75));
        section.edge(face, frame, 24).ifPresent(edge -> paintAlong(edge, side.label(), face.axis() == section.across));
    }

    private void paintAlong(Rectangle edge, String label, boolean upright) {
        org.eclipse.swt.graphics.Transform turn = new org.eclipse.swt.graphics.Transform(canvas.getDisplay());
        turn.translate(edge.x + edge.width / 2, edge.y + edge.height / 2);
        turn.rotate(upright ? -90 : 0);
        gc.setTransform(turn);
        Point size = gc.stringExtent(label);
        gc.drawString(label, -size.x / 2, -size.y / 2, true);
        gc.setTransform(null);
        turn.dispose();
    }

    static void paintMark(GC gc, Scene.Mark mark, Function<double[], Point> project, boolean lit) {
        Color colour = colour(lit ? HIGHLIGHT : 0xe05252);
        Point first = project.apply(mark.points().getFirst());
        Point last = project.apply(mark.points().getLast());
        gc.setForeground(colour);
        gc.setLineWidth(lit ? 2 : 1);
        gc.drawLine(first.x, first.y, last.x, last.y);
        int radius = lit ? 5 : 4;
        gc.setBackground(colour);
        gc.setForeground(new Color(255, 255, 255));
        for (Point end : List.of(first, last)) {
            gc.fillOval(end.x - radius, end.y - radius, 2 * radius, 2 * radius);
            gc.drawOval(end.x - radius, end.y - radius, 2 * radius, 2 * radius);
        }
        if (lit) {
            gc.setForeground(new Color(0, 0, 0));
            gc.drawString(
                    " " + mark.label() + " ",
                    first.x + 9,
                    first.y - gc.getFontMetrics().getHeight() / 2,
                    false);
        }
    }
}
