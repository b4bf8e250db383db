package org.lbw.render.internal.overlay;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.AutoRange;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Overlay;
import org.lbw.render.internal.figure.Sheet;

/**
 * Specks that a vector field carries across a plane, each with a short tail. One that leaves comes back where the field enters, and one
 * that hits a solid or grows old starts again anywhere, so that no part runs empty.
 */
public final class Tracers implements Overlay {
    private static final int MOST_SUBSTEPS = 12;
    private static final int LIFE = 400;
    /** The square points of a picture to each speck that is drawn. */
    private static final double ROOM_EACH = 130;

    private final Random random = new Random(1);
    private final double[] u;
    private final double[] v;
    private final double[] tailU;
    private final double[] tailV;
    private final int[] movesLeft;
    private double planeArea;

    public Tracers(int count) {
        u = new double[count];
        v = new double[count];
        tailU = new double[count];
        tailV = new double[count];
        movesLeft = new int[count];
        Arrays.fill(u, Double.NaN);
    }

    /** Carries the specks for a time, in the units of the field and its axes, by the midpoint rule. */
    public void move(Field vectors, double time) {
        planeArea = vectors.axis(0).length() * vectors.axis(1).length();
        double fastest = AutoRange.of(vectors).max();
        double cells = fastest * Math.abs(time) / vectors.axis(0).spacing();
        int substeps = Math.clamp((long) Math.ceil(cells / 2), 1, MOST_SUBSTEPS);
        for (int i = 0; i < u.length; i++) {
            boolean isLeaving = vectors.indexAt(
                                    u[i] + time * vectors.along(0, u[i], v[i]),
                                    v[i] + time * vectors.along(1, u[i], v[i]))
                            < 0
                    && Double.isFinite(u[i]);
            for (int s = 0; time != 0 && s < substeps; s++) {
                step(vectors, i, time / substeps);
            }
            movesLeft[i] -= time == 0 ? 0 : 1;
            if (movesLeft[i] < 0 || !Double.isFinite(vectors.along(0, u[i], v[i]))) {
                restart(vectors, i);
                if (isLeaving) {
                    enter(vectors, i, fastest, time);
                }
            }
        }
    }

    /** Where the specks are, in the coordinates of the plane. */
    public List<Point2D> positions() {
        return IntStream.range(0, u.length)
                .<Point2D>mapToObj(i -> new Point2D.Double(u[i], v[i]))
                .toList();
    }

    @Override
    public void draw(Sheet sheet, Mapping mapping, int ink) {
        Graphics2D graphics = sheet.pen(ink, 0.75, 1.5);
        double room = mapping.area().getWidth() * mapping.area().getHeight();
        double zoom = planeArea / (mapping.u().span() * mapping.v().span());
        for (int i = 0; i < Math.min(u.length, zoom * room / ROOM_EACH); i++) {
            double x = mapping.x(u[i]);
            double y = mapping.y(v[i]);
            double dx = mapping.x(u[i] + tailU[i]) - x;
            double dy = mapping.y(v[i] + tailV[i]) - y;
            double length = Math.hypot(dx, dy);
            if (length > 1.5) {
                double share = Math.min(1, 7 / length);
                graphics.draw(new Line2D.Double(x, y, x + share * dx, y + share * dy));
            } else if (length >= 0) {
                graphics.fill(new Rectangle2D.Double(x - 0.8, y - 0.8, 1.6, 1.6));
            }
        }
    }

    private void step(Field vectors, int i, double time) {
        double middleU = u[i] + time / 2 * vectors.along(0, u[i], v[i]);
        double middleV = v[i] + time / 2 * vectors.along(1, u[i], v[i]);
        tailU[i] = -time * vectors.along(0, middleU, middleV);
        tailV[i] = -time * vectors.along(1, middleU, middleV);
        u[i] -= tailU[i];
        v[i] -= tailV[i];
    }

    /** Tries places on the edge, and takes one the more likely the faster the field enters there. */
    private void enter(Field vectors, int i, double fastest, double time) {
        for (int attempt = 0; attempt < 60; attempt++) {
            double[] lengths = {vectors.axis(0).length(), vectors.axis(1).length()};
            int across = random.nextDouble() * (lengths[0] + lengths[1]) < lengths[1] ? 0 : 1;
            boolean isUpper = random.nextBoolean();
            double[] at = new double[2];
            at[across] =
                    isUpper ? vectors.axis(across).end() : vectors.axis(across).start();
            at[1 - across] = vectors.axis(1 - across).start() + random.nextDouble() * lengths[1 - across];
            double speed = vectors.along(across, at[0], at[1]);
            if ((isUpper ? -speed : speed) > random.nextDouble() * fastest) {
                at[across] += random.nextDouble() * speed * time;
                u[i] = at[0];
                v[i] = at[1];
                return;
            }
        }
    }

    private void restart(Field vectors, int i) {
        double startU =
                vectors.axis(0).start() + random.nextDouble() * vectors.axis(0).length();
        v[i] = vectors.axis(1).start() + random.nextDouble() * vectors.axis(1).length();
        u[i] = Double.isFinite(vectors.along(0, startU, v[i])) ? startU : Double.NaN;
        tailU[i] = 0;
        tailV[i] = 0;
        movesLeft[i] = LIFE / 4 + random.nextInt(LIFE);
    }
}
