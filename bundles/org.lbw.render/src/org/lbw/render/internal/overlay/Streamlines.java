package org.lbw.render.internal.overlay;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Overlay;
import org.lbw.render.internal.figure.Sheet;

/**
 * The lines that follow a vector field within a plane. They start from a fixed pattern of seeds and end where they come
 * close to another, which spaces them about evenly.
 */
public record Streamlines(Field vectors) implements Overlay {
    /** Lengths on the picture, in points. */
    private static final double GAP = 7;

    private static final double STEP = 3;
    private static final int MOST_STEPS = 1500;

    @Override
    public void draw(Sheet sheet, Mapping mapping, int ink) {
        Path2D path = new Path2D.Double();
        for (List<Point2D> line : lines(mapping)) {
            path.moveTo(line.getFirst().getX(), line.getFirst().getY());
            for (int i = 2; i < line.size(); i += 2) {
                path.lineTo(line.get(i).getX(), line.get(i).getY());
            }
            path.lineTo(line.getLast().getX(), line.getLast().getY());
            Point2D from = line.get(line.size() / 2 - 3);
            Point2D to = line.get(line.size() / 2);
            Arrows.add(path, from.getX(), from.getY(), to.getX(), to.getY(), 4.5);
        }
        sheet.pen(ink, 0.62, 0.9).draw(path);
    }

    /** The lines as points of the picture, each running with the field. */
    public List<List<Point2D>> lines(Mapping mapping) {
        Rectangle2D area = mapping.area();
        int columns = (int) (area.getWidth() / GAP) + 1;
        int rows = (int) (area.getHeight() / GAP) + 1;
        Tracing tracing = new Tracing(mapping, columns, new int[columns * rows]);
        List<List<Point2D>> lines = new ArrayList<>();
        int number = 0;
        for (int i = 1; i < columns - 1; i += 2) {
            for (int j = 1; j < rows - 1; j += 2) {
                if (tracing.isClear(i, j)) {
                    Point2D seed = new Point2D.Double(area.getX() + (i + 0.5) * GAP, area.getY() + (j + 0.5) * GAP);
                    List<Point2D> line = new ArrayList<>(
                            trace(tracing, seed, -STEP, ++number).reversed());
                    line.add(seed);
                    line.addAll(trace(tracing, seed, STEP, ++number));
                    if (line.size() >= 10) {
                        lines.add(line);
                    }
                }
            }
        }
        return lines;
    }

    /** Follows the field by the midpoint rule, until it ends or meets a line, be that its own. */
    private List<Point2D> trace(Tracing tracing, Point2D seed, double step, int number) {
        List<Point2D> points = new ArrayList<>();
        Point2D at = seed;
        int square = tracing.square(seed);
        while (points.size() < MOST_STEPS) {
            Point2D next = moved(tracing.mapping, at, moved(tracing.mapping, at, at, step / 2), step);
            if (!tracing.mapping.area().contains(next) || turnsBack(points, next)) {
                break;
            }
            int entered = tracing.square(next);
            if (entered != square && tracing.owners[entered] != 0) {
                break;
            }
            tracing.owners[entered] = number;
            square = entered;
            points.add(next);
            at = next;
        }
        return points;
    }

    private static boolean turnsBack(List<Point2D> points, Point2D next) {
        return points.size() > 1 && points.get(points.size() - 2).distance(next) < STEP;
    }

    /** A point moved along the field's direction at another; not a number where there is no direction. */
    private Point2D moved(Mapping mapping, Point2D from, Point2D slopeAt, double length) {
        double u = mapping.u(slopeAt.getX());
        double v = mapping.v(slopeAt.getY());
        double dx =
                vectors.along(0, u, v) * mapping.area().getWidth() / mapping.u().span();
        double dy = -vectors.along(1, u, v)
                * mapping.area().getHeight()
                / mapping.v().span();
        double factor = length / Math.sqrt(dx * dx + dy * dy);
        return new Point2D.Double(from.getX() + factor * dx, from.getY() + factor * dy);
    }

    /** Which line, if any, has passed through each square of the picture. */
    private record Tracing(Mapping mapping, int columns, int[] owners) {
        int square(Point2D point) {
            Rectangle2D area = mapping.area();
            return (int) ((point.getX() - area.getX()) / GAP) + columns * (int) ((point.getY() - area.getY()) / GAP);
        }

        boolean isClear(int i, int j) {
            int square = i + columns * j;
            return (owners[square]
                            | owners[square - 1]
                            | owners[square + 1]
                            | owners[square - columns]
                            | owners[square + columns])
                    == 0;
        }
    }
}
