package org.lbw.ui.live.internal.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.lbw.ui.live.internal.widgets.Texts;

/** Paragraphs that each have an icon, such as the warnings of a run. Without any they take no room. */
final class Remarks {
    private final Composite area;
    private final String icon;
    private final List<Label> paragraphs = new ArrayList<>();

    /** @param icon one of {@link ISharedImages} */
    Remarks(Composite parent, String icon) {
        this.icon = icon;
        area = ControlPanel.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(0, 3)
                .spacing(4, 6)
                .applyTo(area);
    }

    /** Returns whether anything has changed. */
    boolean show(List<String> texts) {
        boolean changed = Texts.show(area, !texts.isEmpty());
        if (texts.size() != paragraphs.size()) {
            Arrays.stream(area.getChildren()).forEach(Control::dispose);
            paragraphs.clear();
            texts.forEach(_ -> addParagraph());
            changed = true;
        }
        for (int i = 0; i < texts.size(); i++) {
            changed |= Texts.set(paragraphs.get(i), texts.get(i));
        }
        return changed;
    }

    private void addParagraph() {
        Label sign = new Label(area, SWT.NONE);
        sign.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        paragraphs.add(ControlPanel.wide(new Label(area, SWT.WRAP)));
    }
}
