package org.lbw.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * What a set of triangles encloses: the points round which the mended surface winds, so overlapping solids unite.
 * Mending closes cracks, turns triangles to face one way, puts lids on holes, and tells solids from cavities.
 */
public final class Mesh implements Shape {
    /** Lids of a crack nearly cancel. What is left between two of them, if shorter than this in links, is no wall. */
    private static final double BETWEEN_LIDS = 0.01;

    private record Crossing(double t, int entry, boolean lid) {}

    private final Bounds bounds;
    private final TriangleTree tree;
    private final byte[] signs;
    private final int firstLid;
    private final int openEdges;
    private final Point nearOpening;

    public Mesh(Triangles triangles) {
        Surface surface = Surface.joining(triangles);
        Edges edges = new Edges(surface);
        int[] open = edges.open();
        if (open.length > 0) {
            surface = Cracks.closed(surface, open);
            edges = new Edges(surface);
            open = edges.open();
        }
        openEdges = open.length;
        nearOpening = openEdges > 0 ? surface.corner(open[0]) : Point.ZERO;
        bounds = surface.bounds();
        firstLid = surface.triangles();
        Facing facing = new Facing(surface, edges);
        Surface closed = Lids.added(surface, edges, facing.signs);
        signs = Arrays.copyOf(facing.signs, closed.triangles());
        Arrays.fill(signs, firstLid, signs.length, (byte) 1);
        tree = new TriangleTree(closed, bounds);
        Shells.turnOutwards(closed, tree, signs, facing.doubtful);
    }

    /** The number of edges that belong to one triangle only. */
    public int openEdges() {
        return openEdges;
    }

    /** What the user should know about the mending, if anything. */
    public Optional<String> warning() {
        String text = "the surface has %d open edges, one of them at (%.6g, %.6g, %.6g). Each hole was closed with a"
                + " lid. Check the body, and if it looks wrong, export it again as a closed solid.";
        return openEdges == 0
                ? Optional.empty()
                : Optional.of(
                        String.format(Locale.ROOT, text, openEdges, nearOpening.x(), nearOpening.y(), nearOpening.z()));
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Spans along(Line line) {
        List<Crossing> crossings = new ArrayList<>();
        tree.cross(
                new Ray(line),
                (triangle, t, entry) -> crossings.add(new Crossing(t, entry * signs[triangle], triangle >= firstLid)));
        crossings.sort(Comparator.comparingDouble(Crossing::t));
        Spans.Builder spans = new Spans.Builder();
        int winding = 0;
        double start = 0;
        boolean onlyLids = true;
        for (Crossing crossing : crossings) {
            if (winding == 0) {
                start = crossing.t();
                onlyLids = true;
            }
            winding += crossing.entry();
            onlyLids &= crossing.lid();
            if (winding == 0 && !(onlyLids && crossing.t() - start < BETWEEN_LIDS)) {
                spans.add(start, crossing.t());
            }
        }
        if (winding != 0) {
            spans.add(start, Double.POSITIVE_INFINITY);
        }
        return spans.build();
    }
}
