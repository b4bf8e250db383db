package org.lbw.ui.live.internal.plot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.figure.Graph;
import org.lbw.ui.live.internal.widgets.Colours;

/** Names the lines of a graph in two rows beside the choice of subject, where it takes no room from the graph. */
final class Key {
    private static final int SAMPLE = 14;
    private static final int GAP = 4;

    private record Entry(String label, Graph.Style style, int colour) {}

    private final Canvas canvas;
    private final Font font;
    private List<Entry> entries = List.of();
    private boolean fits;

    Key(Canvas canvas, Font font) {
        this.canvas = canvas;
        this.font = font;
        canvas.addListener(SWT.Paint, event -> {
            event.gc.setFont(font);
            if (fits) {
                arrange(event.gc, true);
            }
        });
    }

    /** Shows the lines if there is room for all, and returns whether there is. */
    boolean show(List<Graph.Line> lines) {
        List<Entry> next = lines.stream()
                .map(line -> new Entry(line.label(), line.style(), line.colour()))
                .toList();
        boolean isNew = !next.equals(entries);
        boolean fitted = fits;
        entries = next;
        GC gc = new GC(canvas);
        try {
            gc.setFont(font);
            fits = arrange(gc, false) <= canvas.getSize().x;
        } finally {
            gc.dispose();
        }
        if (isNew || fits != fitted) {
            canvas.redraw();
        }
        return fits;
    }

    /** Goes through the entries column by column, and returns the width that they take. */
    private int arrange(GC gc, boolean draws) {
        int rowHeight = canvas.getSize().y / Math.clamp(entries.size(), 1, 2);
        int left = 0;
        int right = 0;
        for (int i = 0; i < entries.size(); i++) {
            left = i % 2 == 0 ? right + 2 * GAP : left;
            Entry entry = entries.get(i);
            right = Math.max(right, left + SAMPLE + GAP + gc.stringExtent(entry.label()).x);
            if (draws) {
                draw(gc, entry, left, i % 2 * rowHeight + rowHeight / 2);
            }
        }
        return right;
    }

    private void draw(GC gc, Entry entry, int x, int y) {
        Theme theme = Colours.themeOf(canvas);
        gc.setBackground(Colours.of(theme.curve(entry.colour())));
        switch (entry.style()) {
            case SOLID -> gc.fillRectangle(x, y - 1, SAMPLE, 2);
            case DOTS -> gc.fillOval(x + 4, y - 3, 6, 6);
            case DASHED -> {
                gc.fillRectangle(x, y - 1, 5, 2);
                gc.fillRectangle(x + SAMPLE - 5, y - 1, 5, 2);
            }
        }
        gc.setForeground(Colours.of(theme.foreground()));
        gc.drawString(entry.label(), x + SAMPLE + GAP, y - gc.getFontMetrics().getHeight() / 2, true);
    }
}
