package org.lbw.render.internal.surface;

import org.jspecify.annotations.Nullable;

/** A surface as a camera sees it: each vertex placed on the picture, and lit from over the viewer's left shoulder. */
final class Projection {
    /** x and y on the picture and the nearness of each vertex. */
    final float[] screen;
    /** The opacity, red, green and blue of each vertex, in 16 bits each, so that one product weights all four. */
    final long[] shades;

    final int[] triangles;
    final Surface.Finish finish;
    private final boolean[] removed;

    /** What lies on the eye's side of the cut, if there is one, is left out. */
    Projection(Surface surface, Camera camera, Scene.@Nullable Cut cut) {
        Mesh mesh = surface.mesh();
        float[] points = mesh.points();
        float[] normals = mesh.normals();
        triangles = mesh.triangles();
        finish = surface.finish();
        screen = new float[points.length];
        shades = new long[mesh.vertices()];
        removed = new boolean[mesh.vertices()];
        int side = cut != null && camera.isAbove(cut.axis(), cut.place()) ? 1 : -1;
        double[] point = new double[3];
        for (int vertex = 0, i = 0; i < points.length; vertex++, i += 3) {
            point[0] = points[i];
            point[1] = points[i + 1];
            point[2] = points[i + 2];
            if (cut != null && side * (point[cut.axis()] - cut.place()) > 0) {
                removed[vertex] = true;
                point[cut.axis()] = cut.place();
            }
            camera.project(point[0], point[1], point[2], screen, i);
            shades[vertex] = shade(
                    surface.colour(vertex),
                    (float) camera.turned(0, normals[i], normals[i + 1], normals[i + 2]),
                    (float) camera.turned(1, normals[i], normals[i + 1], normals[i + 2]),
                    (float) camera.turned(2, normals[i], normals[i + 1], normals[i + 2]));
        }
    }

    boolean isRemoved(int t) {
        return removed[triangles[t]] && removed[triangles[t + 1]] && removed[triangles[t + 2]];
    }

    /** Whether the triangle that starts at an index hides all that is behind it. */
    boolean isOpaque(int t) {
        return switch (finish) {
            case OPAQUE, BACKDROP -> true;
            case FADING -> (shades[triangles[t]] & shades[triangles[t + 1]] & shades[triangles[t + 2]]) >>> 48 == 255;
            case WALL -> facesTheEye(3 * triangles[t], 3 * triangles[t + 1], 3 * triangles[t + 2]);
            case GLASS, TRANSLUCENT, CUT -> false;
        };
    }

    float nearness(int t) {
        return (screen[3 * triangles[t] + 2] + screen[3 * triangles[t + 1] + 2] + screen[3 * triangles[t + 2] + 2]) / 3;
    }

    private boolean facesTheEye(int a, int b, int c) {
        return (screen[b] - screen[a]) * (screen[c + 1] - screen[a + 1])
                < (screen[b + 1] - screen[a + 1]) * (screen[c] - screen[a]);
    }

    /** The normal's parts are those to the right, upwards and towards the eye. Both sides are lit alike. */
    private long shade(int colour, float right, float up, float out) {
        if (finish == Surface.Finish.CUT) {
            return lanes(colour, 1, 0, 1);
        }
        // Just beyond the outline a normal points away, though its triangle is seen from the front.
        float side = Math.clamp(8 * out + 2, -1, 1);
        float key = Math.max(side * (-0.36f * right + 0.62f * up + 0.697f * out), 0);
        float gloss = Math.max(side * (-0.195f * right + 0.337f * up + 0.921f * out), 0);
        for (int i = 0; i < 5; i++) {
            gloss *= gloss;
        }
        float facing = Math.abs(out);
        float rim = (1 - facing) * (1 - facing);
        float opacity = switch (finish) {
            case FADING -> 1;
            case TRANSLUCENT -> 0.36f + 0.5f * rim;
            case GLASS -> 0.12f + 0.55f * rim;
            default -> 0.06f + 0.5f * rim;
        };
        float clearness = (colour >>> 24) / 255f;
        return lanes(colour, 0.38f + 0.2f * facing + 0.45f * key, 48 * gloss, opacity * (1 - clearness));
    }

    private static long lanes(int colour, float light, float gloss, float opacity) {
        long lanes = (long) (255 * opacity);
        for (int shift = 16; shift >= 0; shift -= 8) {
            lanes = lanes << 16 | Math.min((int) ((colour >> shift & 0xFF) * light + gloss), 255);
        }
        return lanes;
    }
}
