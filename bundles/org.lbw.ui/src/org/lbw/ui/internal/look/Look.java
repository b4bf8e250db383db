package org.lbw.ui.internal.look;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.lbw.model.internal.source.Numbers;

/** Fonts and colours for what we paint ourselves, derived from the control so that they follow the theme. */
public final class Look {
    private Look() {}

    /** Whether a control has a dark background. */
    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5f;
    }

    /** The colour a share of the way from a control's background to its foreground. */
    public static Color shade(Control control, double share) {
        return mix(control.getBackground(), control.getForeground(), share);
    }

    /** The colour a share of the way from one colour to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) (from.getRed() + share * (to.getRed() - from.getRed())),
                (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** The colour of highlights. */
    public static Color accent(Control control) {
        return isDark(control) ? new Color(0x6c, 0xb6, 0xff) : new Color(0x1f, 0x6f, 0xd0);
    }

    /** The dialog font with another style and a size that many points larger. It is shared: do not dispose it. */
    public static Font font(int style, int larger) {
        return JFaceResources.getResources()
                .create(JFaceResources.getDialogFontDescriptor().setStyle(style).increaseHeight(larger));
    }

    /** A number to be taken in at a glance: four significant digits, but all those of a moderate whole number. */
    public static String number(double value) {
        boolean asItIs = !Double.isFinite(value) || (value == Math.rint(value) && Math.abs(value) < 1e6);
        return Numbers.brief(
                asItIs
                        ? value
                        : new java.math.BigDecimal(value)
                                .round(new java.math.MathContext(4))
                                .doubleValue());
    }

    /** Text as a label must be given it, since a lone ampersand there marks a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Text broken into lines that suit a tool tip. */
    public static String wrapped(String text) {
        return text.replaceAll("(?m)(.{55,}?) ", "$1\n");
    }

    /** Text as a link control must be given it, so that none of it is taken for markup. */
    public static String linkText(String text) {
        return literal(text).replaceAll("<(?=/?[aA])", "<\u200b");
    }

    /** Whether the keyboard focus is in a control or one of its descendants. */
    public static boolean hasFocus(Control control) {
        Control focus = control.getDisplay().getFocusControl();
        while (focus != null && focus != control) {
            focus = focus.getParent();
        }
        return focus != null;
    }

    /** The text, cut short with an ellipsis if it is wider than that many points. */
    public static String fitted(GC gc, String text, int width) {
        if (gc.stringExtent(text).x <= width) {
            return text;
        }
        int end = Math.min(text.length(), width);
        while (end > 0 && gc.stringExtent(text.substring(0, end) + "…").x > width) {
            end--;
        }
        return text.substring(0, end).stripTrailing() + "…";
    }
}
