package org.lbw.render.internal.colour;

/** The colours of everything in a picture but the field. */
public record Theme(int background, int foreground) {
    public static final Theme PAPER = new Theme(0xFFFFFF, 0x20242A);

    public static final Theme DARK = new Theme(0x16191F, 0xE8EBEF);

    /** Marks trouble, such as a value that is no number. No colour map has it. */
    public static final int ALARM = 0xFF1FD0;

    /** Marks what is selected. */
    public static final int HIGHLIGHT = 0xFFA415;

    public boolean isDark() {
        return Oklab.of(background).lightness() < 0.55;
    }

    /** The colour of lesser text. */
    public int muted() {
        return mix(background, foreground, 0.72);
    }

    /** The colour of grid lines. */
    public int faint() {
        return mix(background, foreground, 0.14);
    }

    public int solid() {
        return isDark() ? 0xA9AFB8 : 0x6B727C;
    }

    /** One of several colours for curves, alike in lightness and far apart in hue. */
    public int curve(int index) {
        int[] hues = {252, 48, 155, 345, 95, 300, 200, 20};
        double lightness = (isDark() ? 0.76 : 0.58) - 0.12 * (index / hues.length % 2);
        return Oklab.polar(lightness, 0.16, hues[index % hues.length]).inGamut().rgb();
    }

    /** The colour that lies a fraction of the way from one to another. */
    public static int mix(int from, int to, double fraction) {
        return blend(from, to, Math.clamp((long) (256 * fraction), 0, 256));
    }

    /** The same, with the fraction in 256ths. */
    public static int blend(int from, int to, int weight) {
        int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
        return redBlue & 0xFF00FF | green & 0xFF00;
    }
}
