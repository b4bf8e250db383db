package org.lbw.render.internal.colour;

/** A colour in Björn Ottosson's Oklab space (2020), in which equal distances look about equally large. */
public record Oklab(double lightness, double a, double b) {
    /** The colour of a lightness from 0 to 1, a chroma, and a hue in degrees. */
    public static Oklab polar(double lightness, double chroma, double hue) {
        return new Oklab(lightness, chroma * Math.cos(Math.toRadians(hue)), chroma * Math.sin(Math.toRadians(hue)));
    }

    public static Oklab of(int rgb) {
        double red = decode(rgb >> 16);
        double green = decode(rgb >> 8);
        double blue = decode(rgb);
        double l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    public double distance(Oklab other) {
        return Math.hypot(lightness - other.lightness, Math.hypot(a - other.a, b - other.b));
    }

    /** The colour of the same lightness and hue with as much of this chroma as sRGB can show. */
    public Oklab inGamut() {
        Oklab colour = this;
        for (int i = 0; i < 200 && !colour.isInGamut(); i++) {
            colour = new Oklab(lightness, 0.99 * colour.a, 0.99 * colour.b);
        }
        return colour;
    }

    public int rgb() {
        double[] linear = linear();
        return encode(linear[0]) << 16 | encode(linear[1]) << 8 | encode(linear[2]);
    }

    private boolean isInGamut() {
        double[] c = linear();
        return Math.min(c[0], Math.min(c[1], c[2])) >= -1e-4 && Math.max(c[0], Math.max(c[1], c[2])) <= 1 + 1e-4;
    }

    private double[] linear() {
        double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
        double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
        double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
        return new double[] {
            4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
        };
    }

    private static double cube(double x) {
        return x * x * x;
    }

    private static double decode(int channel) {
        double c = (channel & 255) / 255.0;
        return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
    }

    private static int encode(double linear) {
        double c = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return Math.clamp(Math.round(255 * c), 0, 255);
    }
}
