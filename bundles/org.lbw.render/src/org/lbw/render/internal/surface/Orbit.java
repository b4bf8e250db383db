package org.lbw.render.internal.surface;

/**
 * From where a volume is seen. As in a slice across z, x points right and y up when both angles are 0.
 *
 * @param azimuth around the y axis, in radians
 * @param elevation above the xz plane, in radians
 * @param zoom 1 when all of the volume is in view from every side
 */
public record Orbit(double azimuth, double elevation, double zoom) {
    public static final Orbit START = new Orbit(-0.55, 0.38, 1);

    public Orbit turned(double around, double up) {
        return new Orbit(azimuth + around, Math.clamp(elevation + up, -Math.PI / 2, Math.PI / 2), zoom);
    }

    public Orbit zoomed(double factor) {
        return new Orbit(azimuth, elevation, Math.clamp(zoom * factor, 0.5, 16));
    }
}
