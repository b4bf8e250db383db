package org.lbw.render.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lbw.render.internal.field.AutoRange;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;

/**
 * Streamlines of a volume, by the midpoint rule. They start round the parts, or else where the flow is fast, at the
 * same points in every frame, and are followed both ways.
 */
final class FlowLines {
    /** Round a part or through a pipe, more would hide each other. */
    private static final int FEW = 36;

    private static final int MANY = 90;
    private static final int MOST_TRIES = 40_000;
    /** The inverse powers of the root of x⁴ = x + 1, whose multiples fill a cube evenly. */
    private static final double[] IRRATIONALS = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};

    private final Sampler sampler;
    private final double[] sizes;
    private final Scenery scenery;
    private final double fast;

    private FlowLines(Field vectors, List<Axis> domain, Scenery scenery) {
        this.scenery = scenery;
        sampler = new Sampler(vectors, domain);
        sizes = domain.stream().mapToDouble(Axis::count).toArray();
        fast = AutoRange.of(vectors).max();
    }

    /** The points of each line, in cells and in the direction of the flow. */
    static List<List<double[]>> of(Field vectors, List<Axis> domain, Scenery scenery) {
        return new FlowLines(vectors, domain, scenery).lines();
    }

    private List<List<double[]>> lines() {
        boolean isAround = !scenery.has(Enclosure.SHELL);
        Optional<double[][]> parts = scenery.bounds().filter(_ -> isAround).map(this::padded);
        double[][] box = parts.orElse(new double[][] {new double[3], sizes});
        int wanted = parts.isPresent() || scenery.has(Enclosure.WALL) || !isAround ? FEW : MANY;
        List<List<double[]>> lines = new ArrayList<>();
        double[] velocity = new double[3];
        for (int n = 1; n < MOST_TRIES && lines.size() < wanted; n++) {
            double[] seed = new double[3];
            for (int c = 0; c < 3; c++) {
                seed[c] = box[0][c] + (box[1][c] - box[0][c]) * ((0.5 + n * IRRATIONALS[c]) % 1);
            }
            double least = parts.isPresent() ? 0 : fast * (n * Math.sqrt(2) % 1);
            if (speed(seed, velocity) > least) {
                List<double[]> line = new ArrayList<>(follow(seed, -1).reversed());
                line.add(seed);
                line.addAll(follow(seed, 1));
                if (line.size() > 3) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private double[][] padded(double[][] box) {
        double[][] wider = new double[2][3];
        for (int c = 0; c < 3; c++) {
            double margin = 0.12 * (box[1][c] - box[0][c]) + sampler.block().step();
            wider[0][c] = Math.max(box[0][c] - margin, 0);
            wider[1][c] = Math.min(box[1][c] + margin, sizes[c]);
        }
        return wider;
    }

    /** A line ends at a wall or face, where the flow stands still, where it closes, or when it has grown long. */
    private List<double[]> follow(double[] seed, int direction) {
        double step = 0.5 * sampler.block().step();
        double longest = 1.3 * Arrays.stream(sizes).max().orElseThrow();
        List<double[]> points = new ArrayList<>();
        double[] velocity = new double[3];
        double[] at = seed;
        double speed = speed(at, velocity);
        while (points.size() * step < longest) {
            speed = speed(Tubes.plus(at, direction * step / 2 / speed, velocity), velocity);
            if (speed == 0) {
                break;
            }
            double[] heading = velocity.clone();
            at = Tubes.plus(at, direction * step / speed, velocity);
            speed = speed(at, velocity);
            if (speed == 0 || Tubes.dot(heading, velocity) < 0) {
                break;
            }
            points.add(at);
            double[] gap = Tubes.plus(at, -1, seed);
            if (points.size() > 8 && Tubes.dot(gap, gap) < 0.4 * step * step) {
                break;
            }
        }
        return points;
    }

    /** Reads the velocity, and returns its size; 0 where no line can go. */
    private double speed(double[] at, double[] velocity) {
        for (int c = 0; c < 3; c++) {
            if (!(at[c] >= 0 && at[c] <= sizes[c])) {
                return 0;
            }
        }
        double open = sampler.read(at[0], at[1], at[2], velocity);
        double speed = Math.sqrt(Tubes.dot(velocity, velocity));
        boolean isClear = open > 0.999 || open > 0.05 && scenery.isOpen(at);
        return isClear && speed > 1e-5 * fast && Double.isFinite(speed) ? speed : 0;
    }
}
