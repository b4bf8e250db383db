package org.lbw.render.internal.surface;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.figure.Sheet;

/** Surfaces in the box of a volume. The meshes are made once, so the scene is quick to draw from any side. */
public final class Scene {
    private record Part(Mesh mesh, int colour, boolean translucent, String label) {}

    private record Spot(double[] at, String label) {}

    private final List<Axis> axes;
    private final double[] sizes;
    private final List<Part> parts = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();

    public Scene(List<Axis> axes) {
        this.axes = List.copyOf(axes);
        sizes = axes.stream().mapToDouble(Axis::count).toArray();
    }

    /** Adds a surface, which the key names if it has a label. */
    public Scene add(Mesh mesh, int colour, boolean translucent, String label) {
        parts.add(new Part(mesh, colour, translucent, label));
        return this;
    }

    /** Marks a point, given in the coordinates of the axes, in front of all surfaces. */
    public Scene mark(List<Double> point, String label) {
        double[] at = new double[3];
        Arrays.setAll(
                at, a -> (point.get(a) - axes.get(a).start()) / axes.get(a).spacing());
        spots.add(new Spot(at, label));
        return this;
    }

    /** Draws at a size in points, with {@code scale} pixels to a point. */
    public BufferedImage draw(Orbit orbit, Theme theme, String title, int width, int height, double scale) {
        try (Sheet sheet = new Sheet(width, height, scale, theme)) {
            Camera camera = new Camera(orbit, sizes, width, height);
            edges(sheet, camera, false);
            surfaces(sheet, orbit);
            edges(sheet, camera, true);
            names(sheet, camera);
            for (Spot spot : spots) {
                Point2D at = project(camera, spot.at());
                Ellipse2D ring = new Ellipse2D.Double(at.getX() - 5, at.getY() - 5, 10, 10);
                sheet.pen(0x101216, 0.85, 4).draw(ring);
                sheet.pen(0xFFE14D, 1, 2).draw(ring);
                sheet.tag(spot.label(), at.getX() + 9, at.getY() - 10);
            }
            key(sheet);
            sheet.title(title);
            return sheet.image();
        }
    }

    /** Where pixels are large, four samples to each smooth the outlines. */
    private void surfaces(Sheet sheet, Orbit orbit) {
        int fine = sheet.scale() < 1.5 ? 2 : 1;
        int width = sheet.image().getWidth();
        int height = sheet.image().getHeight();
        Camera camera = new Camera(orbit, sizes, fine * width, fine * height);
        DepthBuffer opaque = new DepthBuffer(fine * width, fine * height);
        DepthBuffer glass =
                parts.stream().anyMatch(Part::translucent) ? new DepthBuffer(fine * width, fine * height) : opaque;
        parts.forEach(part -> (part.translucent() ? glass : opaque).draw(part.mesh(), part.colour(), camera));
        int[] pixels = Sheet.pixels(sheet.image());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int behind = pixels[x + width * y];
                int first = fine * (x + fine * width * y);
                int colour = seen(opaque, glass, first, behind);
                if (fine == 2) {
                    int below = first + 2 * width;
                    int upper = mean(colour, seen(opaque, glass, first + 1, behind));
                    colour = mean(
                            upper, mean(seen(opaque, glass, below, behind), seen(opaque, glass, below + 1, behind)));
                }
                pixels[x + width * y] = colour;
            }
        }
    }

    private static int mean(int first, int second) {
        return (first & second) + (((first ^ second) & 0xFEFEFE) >> 1);
    }

    private static int seen(DepthBuffer opaque, DepthBuffer glass, int index, int behind) {
        int colour = opaque.depths[index] > 0 ? opaque.colours[index] : behind;
        return glass.depths[index] > opaque.depths[index] ? Theme.mix(colour, glass.colours[index], 0.35) : colour;
    }

    /** Draws the edges of the box that are in front of all that it holds, or the others. */
    private void edges(Sheet sheet, Camera camera, boolean front) {
        Graphics2D graphics = sheet.pen(sheet.theme().foreground(), front ? 0.5 : 0.22, 1);
        for (int axis = 0; axis < 3; axis++) {
            for (int edge = 0; edge < 4; edge++) {
                boolean seen = camera.sees((axis + 1) % 3, edge % 2 == 1) || camera.sees((axis + 2) % 3, edge / 2 == 1);
                if (seen == front) {
                    graphics.draw(new Line2D.Double(
                            project(camera, onEdge(axis, edge, 0)), project(camera, onEdge(axis, edge, 1))));
                }
            }
        }
    }

    /** Shows the directions of the axes in the lower left corner. */
    private void names(Sheet sheet, Camera camera) {
        double x = 40;
        double y = sheet.height() - 40;
        for (int axis = 0; axis < 3; axis++) {
            double[] unit = new double[3];
            unit[axis] = 1;
            double right = camera.turned(0, unit[0], unit[1], unit[2]);
            double up = camera.turned(1, unit[0], unit[1], unit[2]);
            sheet.pen(sheet.theme().muted(), 1, 1.4).draw(new Line2D.Double(x, y, x + 22 * right, y - 22 * up));
            sheet.text(
                    axes.get(axis).name(),
                    x + 30 * right,
                    y - 30 * up,
                    Sheet.Align.CENTRE,
                    sheet.theme().foreground());
        }
    }

    private void key(Sheet sheet) {
        double y = sheet.height() - 14;
        for (Part part : parts.reversed()) {
            if (!part.label().isEmpty()) {
                sheet.bar(part.colour(), sheet.width() - 20, y - 5, 10, 10);
                sheet.tag(part.label(), sheet.width() - 32 - sheet.textWidth(part.label()), y);
                y -= 17;
            }
        }
    }

    private double[] onEdge(int axis, int edge, double fraction) {
        double[] point = new double[3];
        point[axis] = fraction * sizes[axis];
        point[(axis + 1) % 3] = edge % 2 * sizes[(axis + 1) % 3];
        point[(axis + 2) % 3] = edge / 2 * sizes[(axis + 2) % 3];
        return point;
    }

    private static Point2D project(Camera camera, double[] point) {
        float[] screen = new float[3];
        camera.project(point[0], point[1], point[2], screen, 0);
        return new Point2D.Float(screen[0], screen[1]);
    }
}
