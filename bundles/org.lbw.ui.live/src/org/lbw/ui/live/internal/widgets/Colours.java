package org.lbw.ui.live.internal.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.lbw.render.internal.colour.Theme;

/** Translates between the colours of widgets and those of pictures. */
public final class Colours {
    private Colours() {}

    /** The theme that goes with the background that the workbench has given a control. */
    public static Theme themeOf(Control control) {
        Color background = control.getBackground();
        int rgb = background.getRed() << 16 | background.getGreen() << 8 | background.getBlue();
        return new Theme(rgb, new Theme(rgb, 0).isDark() ? 0xE8EAED : Theme.PAPER.foreground());
    }

    /** A colour, which holds no handle and needs no disposal. */
    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }
}
