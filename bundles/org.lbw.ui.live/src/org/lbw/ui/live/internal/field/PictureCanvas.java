package org.lbw.ui.live.internal.field;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.figure.Sheet;
import org.lbw.ui.live.internal.picture.Look;
import org.lbw.ui.live.internal.widgets.Colours;

/** Shows a picture pixel for pixel on any screen. It holds one image handle, and frees it. */
final class PictureCanvas {
    /** Blue, green, red and a spare byte: the order in which little-endian ints lie. */
    private static final PaletteData PALETTE = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

    private final Canvas canvas;
    private @Nullable Image image;
    private String remark = "";

    PictureCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, _ -> replace(null));
    }

    /** Converts a picture. Any thread may. */
    static ImageData data(BufferedImage picture) {
        int[] pixels = Sheet.pixels(picture);
        ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels);
        return new ImageData(picture.getWidth(), picture.getHeight(), 32, PALETTE, 4, bytes.array());
    }

    Canvas control() {
        return canvas;
    }

    /** What a picture must be drawn on to fit. */
    Look.Paper paper() {
        Point size = canvas.getSize();
        return new Look.Paper(
                Math.max(size.x, 1), Math.max(size.y, 1), canvas.getShell().getZoom() / 100.0, Colours.themeOf(canvas));
    }

    void show(ImageData data, Look.Paper paper) {
        ImageDataProvider provider = zoom -> {
            int width = Math.max((int) Math.round(paper.width() * zoom / 100.0), 1);
            return width == data.width
                    ? data
                    : data.scaledTo(width, Math.max((int) Math.round(paper.height() * zoom / 100.0), 1));
        };
        replace(new Image(canvas.getDisplay(), provider));
        canvas.redraw();
    }

    /** Sets what stands in place of a picture while there is none. */
    void say(String text) {
        if (!canvas.isDisposed()) {
            remark = text;
            canvas.redraw();
        }
    }

    void clear() {
        remark = "";
        replace(null);
        canvas.redraw();
    }

    private void replace(@Nullable Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        if (image == null || !image.getBounds().equals(area)) {
            gc.setBackground(canvas.getBackground());
            gc.fillRectangle(area);
        }
        if (image != null) {
            gc.drawImage(image, 0, 0);
        } else {
            Point size = gc.textExtent(remark);
            gc.setForeground(Colours.of(Colours.themeOf(canvas).foreground()));
            gc.drawText(remark, Math.max((area.width - size.x) / 2, 8), (area.height - size.y) / 2, true);
        }
    }
}
