package org.lbw.render.internal.surface;

/**
 * From where a volume is seen. As in a slice across z, x points right and y up when both angles are 0.
 *
 * @param azimuth around the y axis, in radians
 * @param elevation above the xz plane, in radians
 * @param zoom 1 when all of the volume is in view from every side
 * @param right how far the picture is moved, as a share of the volume's diagonal
 * @param up the same upwards
 */
public record Orbit(double azimuth, double elevation, double zoom, double right, double up) {
    public static final Orbit START = new Orbit(-0.55, 0.38, 1);

    public Orbit(double azimuth, double elevation, double zoom) {
        this(azimuth, elevation, zoom, 0, 0);
    }

    /** Moves the picture by shares of its height. */
    public Orbit moved(double toRight, double upwards) {
        return new Orbit(
                azimuth,
                elevation,
                zoom,
                Math.clamp(right + 0.7 * toRight / zoom, -1, 1),
                Math.clamp(up + 0.7 * upwards / zoom, -1, 1));
    }

    public Orbit turned(double around, double upwards) {
        return new Orbit(azimuth + around, Math.clamp(elevation + upwards, -Math.PI / 2, Math.PI / 2), zoom, right, up);
    }

    public Orbit zoomed(double factor) {
        return new Orbit(azimuth, elevation, Math.clamp(zoom * factor, 0.3, 16), right, up);
    }
}
