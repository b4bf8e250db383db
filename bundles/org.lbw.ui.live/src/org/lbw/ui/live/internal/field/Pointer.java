package org.lbw.ui.live.internal.field;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.ui.live.internal.picture.Picture;
import org.lbw.ui.live.internal.source.RunState;
import org.lbw.ui.live.internal.source.Steerable;
import org.lbw.ui.live.internal.widgets.Colours;

/** The mouse and the keys on a field view's canvas. */
final class Pointer {
    private static final double ZOOM_STEP = 1.25;
    private static final int KEY_DRAG = 30;

    private final Canvas canvas;
    private final Supplier<Optional<Viewing>> viewing;
    private final Runnable onChange;
    private Tool tool = Tool.PAN;
    private double brush = 7;
    private @Nullable Gesture gesture;
    private @Nullable Point2D position;

    Pointer(Canvas canvas, Supplier<Optional<Viewing>> viewing, Runnable onChange) {
        this.canvas = canvas;
        this.viewing = viewing;
        this.onChange = onChange;
        on(SWT.MouseDown, this::press);
        on(SWT.MouseMove, this::move);
        on(SWT.MouseUp, this::release);
        on(SWT.MouseExit, (_, _) -> moved(null));
        on(
                SWT.MouseVerticalWheel,
                (shown, event) -> new Navigation(shown).zoom(Math.pow(ZOOM_STEP, event.count / 3.0), event.x, event.y));
        on(SWT.MouseDoubleClick, (shown, _) -> {
            if (tool() == Tool.PAN) {
                new Navigation(shown).showAll();
            }
        });
        on(SWT.KeyDown, this::type);
        on(SWT.Paint, (shown, event) -> sketch(shown, event.gc));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** The chosen tool if it can be used now, and otherwise the one that always can. */
    Tool tool() {
        return viewing.get()
                        .filter(shown -> tool.suits(shown.look, shown.source.steerable()))
                        .isPresent()
                ? tool
                : Tool.PAN;
    }

    void choose(Tool next) {
        tool = next;
        gesture = null;
        canvas.setCursor(next == Tool.PAN ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        canvas.redraw();
        onChange.run();
    }

    /** Forgets a drag that belongs to another run. */
    void cancel() {
        gesture = null;
    }

    /** The place and value under the pointer; empty if it is elsewhere. */
    String readout() {
        Point2D at = position;
        return at == null
                ? ""
                : viewing.get()
                        .flatMap(Viewing::picture)
                        .map(picture -> picture.describe(at.getX(), at.getY()))
                        .orElse("");
    }

    private void on(int type, BiConsumer<Viewing, Event> handler) {
        canvas.addListener(type, event -> viewing.get().ifPresent(shown -> handler.accept(shown, event)));
    }

    private void press(Viewing shown, Event event) {
        canvas.setFocus();
        Tool used = event.button == 1 ? tool() : Tool.PAN;
        if (event.button == 3 && tool().isBrush()) {
            used = tool() == Tool.DRAW ? Tool.ERASE : Tool.DRAW;
        }
        Optional<Mapping> mapping = shown.picture().flatMap(Picture::mapping);
        if (used == Tool.PAN
                || mapping.filter(one -> one.area().contains(event.x, event.y)).isPresent()) {
            gesture = new Gesture(
                    shown,
                    used,
                    mapping.map(one -> brushCells(shown, one, event.button)).orElse(0.0),
                    point(event));
            gesture.shiftIf(event.button != 1 || (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    private void move(Viewing shown, Event event) {
        if (gesture != null) {
            gesture.moveTo(point(event));
        }
        moved(point(event));
    }

    private void release(Viewing shown, Event event) {
        Gesture ended = gesture;
        gesture = null;
        if (ended != null) {
            ended.moveTo(point(event));
            ended.finish((event.stateMask & SWT.SHIFT) != 0);
            canvas.redraw();
        }
    }

    private void moved(@Nullable Point2D to) {
        position = to;
        if (gesture != null || tool().isBrush()) {
            canvas.redraw();
        }
        onChange.run();
    }

    private void type(Viewing shown, Event event) {
        Navigation navigation = new Navigation(shown);
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> navigation.drag(KEY_DRAG, 0);
            case SWT.ARROW_RIGHT -> navigation.drag(-KEY_DRAG, 0);
            case SWT.ARROW_UP -> navigation.drag(0, KEY_DRAG);
            case SWT.ARROW_DOWN -> navigation.drag(0, -KEY_DRAG);
            case SWT.ESC -> choose(gesture == null ? Tool.PAN : tool);
            default -> typeCharacter(shown, event.character);
        }
    }

    private void typeCharacter(Viewing shown, char character) {
        switch (character) {
            case '+', '=' -> new Navigation(shown).zoom(ZOOM_STEP);
            case '-' -> new Navigation(shown).zoom(1 / ZOOM_STEP);
            case '0' -> new Navigation(shown).showAll();
            case '[', ']' -> {
                brush = Math.clamp(brush * (character == '[' ? 1 / 1.4 : 1.4), 2, 80);
                canvas.redraw();
            }
            case 'f' ->
                shown.choose(shown.choices.get((shown.choices.indexOf(shown.look.choice) + 1) % shown.choices.size()));
            case ' ' ->
                shown.source
                        .steerable()
                        .ifPresent(
                                shown.source.state().phase() == RunState.Phase.PAUSED
                                        ? Steerable::resume
                                        : Steerable::pause);
            default ->
                Arrays.stream(Tool.values())
                        .filter(one -> one.key == character)
                        .findFirst()
                        .ifPresent(this::choose);
        }
    }

    /** The brush keeps its size on the screen, but is never so thin that a wall leaks. The eraser is wider. */
    private double brushCells(Viewing shown, Mapping mapping, int button) {
        boolean erases = tool() == Tool.ERASE != (button == 3);
        return Math.max(1.5, brush / pointsPerCell(shown, mapping)) * (erases ? 2.5 : 1);
    }

    private static double pointsPerCell(Viewing shown, Mapping mapping) {
        return mapping.area().getWidth()
                / mapping.u().span()
                * shown.source.contents().scales().dx();
    }

    /** A dark line under a light one shows on any colour. */
    private void sketch(Viewing shown, GC gc) {
        gc.setAntialias(SWT.ON);
        for (int width = 3; width > 0; width -= 2) {
            gc.setLineWidth(width);
            gc.setForeground(Colours.of(width == 1 ? 0xFFFFFF : 0x101216));
            if (gesture != null) {
                gesture.sketch(gc);
            }
            Point2D at = position;
            if (at != null && tool().isBrush()) {
                shown.picture()
                        .flatMap(Picture::mapping)
                        .filter(mapping -> mapping.area().contains(at))
                        .ifPresent(mapping -> {
                            int size = (int) Math.round(brushCells(shown, mapping, 1) * pointsPerCell(shown, mapping));
                            gc.drawOval((int) at.getX() - size / 2, (int) at.getY() - size / 2, size, size);
                        });
            }
        }
    }

    private static Point2D point(Event event) {
        return new Point2D.Double(event.x, event.y);
    }
}
