package org.lbw.render.internal.volume;

import org.lbw.render.internal.surface.Mesh;

/** The space round a part in which other surfaces fade. */
final class Clearing {
    /** The points that stand for the part's surface. */
    private static final int POINTS = 300;
    /** How far it reaches, as a share of the root of the part's area. */
    private static final double REACH = 0.2;

    private static final int CLEAREST = 232;

    private final Lump lump;
    private final float[] points = new float[3 * POINTS];
    private final double reach;

    Clearing(Scenery.Solid part) {
        lump = part.lump();
        Mesh skin = part.wetted();
        for (int n = 0; n < POINTS; n++) {
            int vertex = (int) (n * 0.6180339887498949 % 1 * skin.vertices());
            System.arraycopy(skin.points(), 3 * vertex, points, 3 * n, 3);
        }
        // A mesh from a grid has about 1.4 vertices to each square of it.
        reach = REACH * Math.sqrt(skin.vertices() / 1.4) * part.relief().block().step();
    }

    /** Raises the top byte of the colour of each vertex that is near. */
    void apply(Mesh mesh, int[] colours) {
        for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
            double nearness = Math.clamp(2.5 * (1 - distance(mesh.points(), 3 * vertex) / reach), 0, 1);
            int clearness = Math.max((int) (CLEAREST * nearness), colours[vertex] >>> 24);
            colours[vertex] = clearness << 24 | colours[vertex] & 0xFFFFFF;
        }
    }

    private double distance(float[] others, int at) {
        for (int axis = 0; axis < 3; axis++) {
            if (others[at + axis] < lump.end(axis, false) - reach || others[at + axis] > lump.end(axis, true) + reach) {
                return reach;
            }
        }
        float least = Float.MAX_VALUE;
        for (int i = 0; i < points.length; i += 3) {
            float x = points[i] - others[at];
            float y = points[i + 1] - others[at + 1];
            float z = points[i + 2] - others[at + 2];
            least = Math.min(least, x * x + y * y + z * z);
        }
        return Math.sqrt(least);
    }
}
