package org.lbw.render.internal.figure;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lbw.render.internal.colour.Theme;

/**
 * An image to draw on. Lengths are in points, of which each has {@code scale} pixels, and y points down. On a machine
 * without fonts all is drawn but the text.
 */
public final class Sheet implements AutoCloseable {
    /** Where a text lies with respect to its point. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    static {
        // Java2D must not connect to a display: there may be none, and where there is one it belongs to SWT.
        if (System.getProperty("java.awt.headless") == null) {
            System.setProperty("java.awt.headless", "true");
        }
    }

    private static final boolean HAS_FONTS = findFonts();

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final int width;
    private final int height;
    private final double scale;
    private final Theme theme;
    private final List<Rectangle2D> tags = new ArrayList<>();

    public Sheet(int width, int height, double scale, Theme theme) {
        this.width = Math.max(width, 1);
        this.height = Math.max(height, 1);
        this.scale = scale;
        this.theme = theme;
        image = image((int) Math.round(this.width * scale), (int) Math.round(this.height * scale), false);
        Arrays.fill(pixels(image), theme.background());
        graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        font(11, false);
    }

    /** Whether figures get their text: that needs fontconfig and a font, which bare servers may lack. */
    public static boolean hasFonts() {
        return HAS_FONTS;
    }

    /** A blank image of ints, 0xRRGGBB or 0xAARRGGBB. */
    public static BufferedImage image(int width, int height, boolean transparent) {
        int type = transparent ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        return new BufferedImage(Math.max(width, 1), Math.max(height, 1), type);
    }

    /** The pixels themselves of an image of ints, row by row from the top. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public BufferedImage image() {
        return image;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double scale() {
        return scale;
    }

    public Theme theme() {
        return theme;
    }

    /** Sets the colour, its opacity from 0 to 1, and the width of lines. */
    public Graphics2D pen(int colour, double opacity, double lineWidth) {
        graphics.setColor(new Color((int) (255 * opacity) << 24 | colour & 0xFFFFFF, true));
        graphics.setStroke(new BasicStroke((float) lineWidth, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        return graphics;
    }

    /** Fills a rectangle of whole points, with sharp edges. */
    public void bar(int colour, double x, double y, double barWidth, double barHeight) {
        graphics.setColor(new Color(colour));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.fillRect(
                (int) Math.floor(x), (int) Math.floor(y), (int) Math.ceil(barWidth), (int) Math.ceil(barHeight));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    public void font(int size, boolean bold) {
        if (HAS_FONTS) {
            graphics.setFont(new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size));
        }
    }

    public double textWidth(String text) {
        return HAS_FONTS ? graphics.getFontMetrics().stringWidth(text) : 0;
    }

    /** Writes a line whose middle is at the height y. */
    public void text(String text, double x, double y, Align align, int colour) {
        if (HAS_FONTS && !text.isEmpty()) {
            graphics.setColor(new Color(colour));
            double left = x - textWidth(text) * align.ordinal() / 2;
            graphics.drawString(
                    text,
                    Math.round(left),
                    Math.round(y + 0.36 * graphics.getFont().getSize()));
        }
    }

    /** Writes a line from the bottom up, centred on a point. */
    public void uprightText(String text, double x, double y, int colour) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(Math.round(x), Math.round(y));
        graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        text(text, 0, 0, Align.CENTRE, colour);
        graphics.setTransform(before);
    }

    /** Writes a line on a patch of the background, so that it can be read over any field. */
    public void tag(String text, double x, double y) {
        if (HAS_FONTS && !text.isEmpty()) {
            double length = textWidth(text) + 8;
            Rectangle2D room = graphics.getClip() == null
                    ? new Rectangle2D.Double(0, 0, width, height)
                    : graphics.getClip().getBounds2D();
            double left = Math.max(room.getX(), Math.min(x, room.getMaxX() - length));
            double middle = freeHeight(left, Math.max(room.getY() + 8, Math.min(y, room.getMaxY() - 8)), length, room);
            pen(theme.background(), 0.85, 1).fillRoundRect((int) left, (int) middle - 8, (int) length, 16, 6, 6);
            text(text, left + 4, middle, Align.LEFT, theme.foreground());
        }
    }

    /** The nearest height at which a tag covers no earlier one, if there is such nearby. */
    private double freeHeight(double left, double wanted, double length, Rectangle2D room) {
        for (int rows : new int[] {0, -1, 2, -2, 3, 1}) {
            Rectangle2D place = new Rectangle2D.Double(left, wanted - 8 + 17 * rows, length, 16);
            boolean isInside = place.getY() >= room.getY() && place.getMaxY() <= room.getMaxY();
            if (isInside && tags.stream().noneMatch(place::intersects)) {
                tags.add(place);
                return place.getCenterY();
            }
        }
        return wanted;
    }

    /** Writes a title at the top, in the middle. */
    public void title(String title) {
        font(13, true);
        text(title, Math.max(width, textWidth(title) + 8) / 2, 15, Align.CENTRE, theme.foreground());
        font(11, false);
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    private static boolean findFonts() {
        Graphics2D probe = image(1, 1, false).createGraphics();
        try {
            return probe.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 11))
                            .stringWidth("0")
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return false;
        } finally {
            probe.dispose();
        }
    }
}
