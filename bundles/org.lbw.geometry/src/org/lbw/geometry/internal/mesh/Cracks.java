package org.lbw.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Point;

/** Closes the cracks that rounding leaves, by joining vertices of open edges that nearly coincide. */
final class Cracks {
    private record Bin(long x, long y, long z) {}

    private final Surface surface;
    private final Point origin;
    private final double tolerance;
    private final Map<Bin, List<Integer>> kept = new HashMap<>();

    private Cracks(Surface surface, int[] open) {
        this.surface = surface;
        Bounds bounds = surface.bounds();
        double[] lengths = Arrays.stream(open)
                .mapToDouble(side -> surface.corner(side)
                        .minus(surface.vertex(surface.head(side)))
                        .length())
                .sorted()
                .toArray();
        double size = bounds.size().length();
        this.origin = bounds.min();
        this.tolerance = Math.min(Math.max(0.05 * lengths[lengths.length / 2], 1e-6 * size), 1e-3 * size);
    }

    /** The mended surface, given its open sides, of which there is at least one. */
    static Surface closed(Surface surface, int[] open) {
        Cracks cracks = new Cracks(surface, open);
        int[] replacement = IntStream.range(0, surface.vertices()).toArray();
        Arrays.stream(open)
                .flatMap(side -> IntStream.of(surface.tail(side), surface.head(side)))
                .distinct()
                .forEach(vertex -> replacement[vertex] = cracks.representative(vertex));
        return surface.renumbered(vertex -> replacement[vertex]);
    }

    /** Bins are twice the tolerance wide, so the eight nearest hold every candidate. */
    private int representative(int vertex) {
        Point point = surface.vertex(vertex);
        for (int i = 0; i < 8; i++) {
            Point offset = new Point((i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5).times(2 * tolerance);
            for (int other : kept.getOrDefault(bin(point.plus(offset)), List.of())) {
                if (surface.vertex(other).minus(point).length() <= tolerance) {
                    return other;
                }
            }
        }
        kept.computeIfAbsent(bin(point), _ -> new ArrayList<>(1)).add(vertex);
        return vertex;
    }

    private Bin bin(Point point) {
        Point scaled = point.minus(origin).times(0.5 / tolerance);
        return new Bin(Math.round(scaled.x()), Math.round(scaled.y()), Math.round(scaled.z()));
    }
}
