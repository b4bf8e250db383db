package org.lbw.render.internal.surface;

import java.util.Arrays;
import org.lbw.render.internal.colour.Theme;

/** The nearest surface at each pixel, shaded between its vertices and lit from over the viewer's left shoulder. */
final class DepthBuffer {
    final int[] colours;
    /** 0 where there is no surface. */
    final float[] depths;

    private final int width;
    private final int height;

    DepthBuffer(int width, int height) {
        this.width = width;
        this.height = height;
        colours = new int[width * height];
        depths = new float[width * height];
    }

    void draw(Mesh mesh, int colour, Camera camera) {
        float[] points = mesh.points();
        float[] normals = mesh.normals();
        float[] screen = new float[points.length];
        float[] light = new float[points.length / 3];
        for (int i = 0; i < points.length; i += 3) {
            camera.project(points[i], points[i + 1], points[i + 2], screen, i);
            double right = camera.turned(0, normals[i], normals[i + 1], normals[i + 2]);
            double up = camera.turned(1, normals[i], normals[i + 1], normals[i + 2]);
            double out = camera.turned(2, normals[i], normals[i + 1], normals[i + 2]);
            light[i / 3] = (float) (0.3 * Math.abs(out) + 0.7 * Math.abs(-0.38 * right + 0.56 * up + 0.736 * out));
        }
        int[] shades = new int[256];
        Arrays.setAll(
                shades,
                i -> Theme.mix(Theme.mix(0, colour, 0.3 + 0.78 * i / 255), 0xFFFFFF, 0.7 * Math.pow(i / 255.0, 18)));
        int[] triangles = mesh.triangles();
        for (int t = 0; t < triangles.length; t += 3) {
            fill(screen, light, shades, triangles[t], triangles[t + 1], triangles[t + 2]);
        }
    }

    private void fill(float[] screen, float[] light, int[] shades, int a, int b, int c) {
        float ax = screen[3 * a];
        float ay = screen[3 * a + 1];
        float bx = screen[3 * b] - ax;
        float by = screen[3 * b + 1] - ay;
        float cx = screen[3 * c] - ax;
        float cy = screen[3 * c + 1] - ay;
        float perArea = 1 / (bx * cy - by * cx);
        int left = Math.max(0, (int) Math.ceil(ax + Math.min(0, Math.min(bx, cx)) - 0.5f));
        int right = Math.min(width - 1, (int) Math.floor(ax + Math.max(0, Math.max(bx, cx)) - 0.5f));
        int top = Math.max(0, (int) Math.ceil(ay + Math.min(0, Math.min(by, cy)) - 0.5f));
        int bottom = Math.min(height - 1, (int) Math.floor(ay + Math.max(0, Math.max(by, cy)) - 0.5f));
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                float px = x + 0.5f - ax;
                float py = y + 0.5f - ay;
                float wb = (px * cy - py * cx) * perArea;
                float wc = (bx * py - by * px) * perArea;
                float wa = 1 - wb - wc;
                float depth = wa * screen[3 * a + 2] + wb * screen[3 * b + 2] + wc * screen[3 * c + 2];
                if (wa >= -1e-4f && wb >= -1e-4f && wc >= -1e-4f && depth > depths[x + width * y]) {
                    depths[x + width * y] = depth;
                    int shade = (int) (255 * (wa * light[a] + wb * light[b] + wc * light[c]));
                    colours[x + width * y] = shades[Math.clamp(shade, 0, 255)];
                }
            }
        }
    }
}
