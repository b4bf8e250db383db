package org.lbw.ui.live.internal.widgets;

import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Sets texts only when they change, since each setting costs a layout and a repaint. */
public final class Texts {
    private Texts() {}

    /** Returns whether the text was new. */
    public static boolean set(Label label, String text) {
        String escaped = text.replace("&", "&&");
        boolean isNew = !label.getText().equals(escaped);
        if (isNew) {
            label.setText(escaped);
        }
        return isNew;
    }

    public static void set(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }

    /** Shows a control in its grid, or takes it out. Returns whether that changed anything. */
    public static boolean show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude != shown) {
            return false;
        }
        data.exclude = !shown;
        control.setVisible(shown);
        control.getParent().layout(true);
        return true;
    }
}
