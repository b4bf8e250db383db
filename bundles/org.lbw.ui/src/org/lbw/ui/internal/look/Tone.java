package org.lbw.ui.internal.look;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** What a piece of text is for. The style sheets in {@code css/} give each tone its colour in each theme. */
public enum Tone {
    PLAIN,
    QUIET,
    VALUE,
    WARNING,
    ERROR;

    private static final String CSS_ID = "org.eclipse.e4.ui.css.id";

    /** Gives a control this tone. */
    public <C extends Control> C on(C control) {
        return style(control, name().toLowerCase(Locale.ROOT));
    }

    /** Makes the rule {@code #lbw-NAME} apply to a control. */
    public static <C extends Control> C style(C control, String name) {
        String id = "lbw-" + name;
        if (!id.equals(control.getData(CSS_ID))) {
            control.setData(CSS_ID, id);
            control.reskin(SWT.NONE);
        }
        return control;
    }
}
