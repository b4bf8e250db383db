package org.lbw.ui.live.internal.field;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lbw.ui.live.internal.widgets.Texts;

/** What the case says of itself, below the picture. It gives way to the picture in a low view. */
final class Caption {
    private static final int LEAST_HEIGHT = 420;
    private static final int MOST_CHARACTERS = 330;

    private final Composite area;
    private final Label label;

    Caption(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(area);
        label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        parent.addListener(SWT.Resize, _ -> fit());
    }

    void show(String description) {
        String text = description.strip().replaceAll("\\s+", " ");
        Texts.set(label, text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text);
        fit();
    }

    private void fit() {
        Texts.show(area, !label.getText().isEmpty() && area.getParent().getSize().y >= LEAST_HEIGHT);
    }
}
