package org.lbw.ui.internal.preview;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Look;

/** Draws a picture in 3D, tints its faces by their roles, and gives each a label outside the domain. */
final class PerspectivePainter {
    /** The room for the switches above, and for the caption below. */
    private static final int MARGIN = 24;

    private final Control canvas;
    private final GC gc;
    private final Perspective picture;
    private final Predicate<Place> selected;
    private final Map<Scene.Side, Rectangle> labels = new LinkedHashMap<>();

    PerspectivePainter(Control canvas, GC gc, Perspective picture, Predicate<Place> selected) {
        this.canvas = canvas;
        this.gc = gc;
        this.picture = picture;
        this.selected = selected;
    }

    /** Paints, and tells where it put the labels. */
    Map<Scene.Side, Rectangle> paint() {
        Point size = picture.shot.size();
        Image image = new Image(canvas.getDisplay(), picture.pixels);
        gc.drawImage(image, 0, 0, picture.pixels.width, picture.pixels.height, 0, 0, size.x, size.y);
        image.dispose();
        gc.setAntialias(SWT.ON);
        gc.setFont(Look.font(SWT.NORMAL, -1));
        List<Perspective.Outline> named = picture.outlines.stream()
                .filter(outline -> !outline.side().label().isEmpty())
                .toList();
        named.forEach(this::tint);
        named.forEach(this::lead);
        named.forEach(this::label);
        picture.shot
                .scene()
                .marks()
                .forEach(mark -> SectionPainter.paintMark(gc, mark, picture::project, selected.test(mark.place())));
        return labels;
    }

    private boolean isLit(Scene.Side side) {
        return picture.shot.scene().isLit(side.face(), selected);
    }

    private Color colour(Scene.Side side) {
        return SectionPainter.colourOf(canvas, side, isLit(side));
    }

    private void tint(Perspective.Outline outline) {
        if (isLit(outline.side()) || outline.side().colour().isPresent()) {
            gc.setBackground(colour(outline.side()));
            gc.setForeground(colour(outline.side()));
            gc.setAlpha(isLit(outline.side()) ? 60 : 30);
            gc.fillPolygon(outline.corners());
            gc.setAlpha(outline.isFront() ? 255 : 150);
            gc.drawPolygon(outline.corners());
            gc.setAlpha(255);
        }
    }

    private void lead(Perspective.Outline outline) {
        Rectangle box = place(outline);
        labels.put(outline.side(), box);
        Point from = outline.middle();
        gc.setForeground(colour(outline.side()));
        gc.setBackground(colour(outline.side()));
        gc.setLineStyle(outline.isFront() ? SWT.LINE_SOLID : SWT.LINE_DOT);
        gc.drawLine(from.x, from.y, box.x + box.width / 2, box.y + box.height / 2);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.fillOval(from.x - 2, from.y - 2, 5, 5);
    }

    private void label(Perspective.Outline outline) {
        Rectangle box = Objects.requireNonNull(labels.get(outline.side()));
        gc.setBackground(Look.mix(canvas.getBackground(), colour(outline.side()), 0.16));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        gc.setForeground(colour(outline.side()));
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        gc.setForeground(canvas.getForeground());
        gc.drawString(outline.side().label(), box.x + 5, box.y + 1, true);
    }

    /** The best of the places around a face: near it, outwards, and clear of the domain and of the other labels. */
    private Rectangle place(Perspective.Outline outline) {
        Point text = gc.stringExtent(outline.side().label());
        Point size = picture.shot.size();
        Point from = outline.middle();
        Point centre = picture.middle();
        double outwards = Math.atan2(from.y - centre.y, from.x - centre.x);
        Rectangle best = new Rectangle(from.x, from.y, text.x + 10, text.y + 2);
        double least = Double.POSITIVE_INFINITY;
        for (int distance = 12; distance < 300; distance += 8) {
            for (int turn = -6; turn <= 6; turn++) {
                double angle = outwards + 0.26 * turn;
                int x = from.x + (int) (distance * Math.cos(angle)) - best.width / 2;
                int y = from.y + (int) (distance * Math.sin(angle)) - best.height / 2;
                Rectangle box = new Rectangle(
                        Math.max(2, Math.min(x, size.x - best.width - 3)),
                        Math.max(MARGIN, Math.min(y, size.y - MARGIN - best.height)),
                        best.width,
                        best.height);
                double cost = distance + 6 * Math.abs(turn) + crowding(box);
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        return best;
    }

    private int crowding(Rectangle box) {
        Rectangle around = new Rectangle(box.x - 4, box.y - 4, box.width + 8, box.height + 8);
        Rectangle compass = new Rectangle(0, picture.shot.size().y - 78, 78, 78);
        long covered = IntStream.range(0, 6)
                .mapToObj(i -> new Point(around.x + i % 3 * around.width / 2, around.y + i / 3 * around.height))
                .filter(corner -> picture.outlines.stream().anyMatch(face -> face.isFront() && face.contains(corner)))
                .count();
        boolean collides = box.intersects(compass) || labels.values().stream().anyMatch(around::intersects);
        return (int) (60 * covered) + (collides ? 1000 : 0);
    }
}
