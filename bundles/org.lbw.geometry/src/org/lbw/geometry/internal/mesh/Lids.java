package org.lbw.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lbw.geometry.internal.shapes.Point;

/**
 * Closes every hole with a fan of triangles from the middle of its rim. Afterwards each edge is run along equally often
 * in both directions, so every line leaves the surface as often as it enters.
 */
final class Lids {
    private record Rim(int tail, int head) {}

    private Lids() {}

    /** The surface with the triangles of the lids after its own. They face as {@code signs} makes the rest face. */
    static Surface added(Surface surface, Edges edges, byte[] signs) {
        List<Rim> rims = rims(surface, edges, signs);
        Groups joined = new Groups(surface.vertices());
        rims.forEach(rim -> joined.join(rim.tail(), rim.head()));
        Map<Integer, List<Rim>> holes = rims.stream()
                .collect(Collectors.groupingBy(
                        rim -> joined.leader(rim.tail()), LinkedHashMap::new, Collectors.toList()));
        double[] coordinates = Arrays.copyOf(surface.coordinates, surface.coordinates.length + 3 * holes.size());
        int[] corners = Arrays.copyOf(surface.corners, surface.corners.length + 3 * rims.size());
        int apex = surface.vertices();
        int corner = surface.corners.length;
        for (List<Rim> hole : holes.values()) {
            Point sum = hole.stream().map(rim -> surface.vertex(rim.tail())).reduce(Point.ZERO, Point::plus);
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * apex + axis] = sum.get(axis) / hole.size();
            }
            for (Rim rim : hole) {
                corners[corner++] = rim.head();
                corners[corner++] = rim.tail();
                corners[corner++] = apex;
            }
            apex++;
        }
        return new Surface(coordinates, corners);
    }

    private static List<Rim> rims(Surface surface, Edges edges, byte[] signs) {
        List<Rim> rims = new ArrayList<>();
        for (int last = 0; last < surface.corners.length; last++) {
            if (edges.next(last) > last) {
                continue;
            }
            int tail = surface.tail(last);
            int excess = signs[last / 3];
            for (int side = edges.next(last); side != last; side = edges.next(side)) {
                excess += surface.tail(side) == tail ? signs[side / 3] : -signs[side / 3];
            }
            for (int i = 0; i < Math.abs(excess); i++) {
                rims.add(excess > 0 ? new Rim(tail, surface.head(last)) : new Rim(surface.head(last), tail));
            }
        }
        return rims;
    }
}
