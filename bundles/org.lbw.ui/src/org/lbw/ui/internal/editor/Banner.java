package org.lbw.ui.internal.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** A message across the top of an editor, with links for what can be done about it. Hidden while there is none. */
final class Banner extends Composite {
    /** Something the reader can do. */
    record Offer(String label, Runnable action) {}

    private final Label icon;
    private final Link link;
    private List<Offer> offers = List.of();

    Banner(Composite parent) {
        super(parent, SWT.NONE);
        Tone.style(this, "banner");
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(this);
        GridDataFactory.fillDefaults().exclude(true).applyTo(this);
        setVisible(false);
        icon = Tone.style(new Label(this, SWT.NONE), "banner");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        link = Tone.style(new Link(this, SWT.NONE), "banner");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        link.addListener(
                SWT.Selection,
                event -> offers.get(Integer.parseInt(event.text)).action().run());
    }

    void show(String severity, String message, List<Offer> choices) {
        offers = choices;
        icon.setImage(Icons.image(severity));
        link.setText(Look.linkText(message)
                + IntStream.range(0, choices.size())
                        .mapToObj(i ->
                                "   <a href=\"" + i + "\">" + choices.get(i).label() + "</a>")
                        .collect(Collectors.joining()));
        setShown(true);
    }

    void hide() {
        if (getVisible()) {
            setShown(false);
        }
    }

    private void setShown(boolean shown) {
        ((GridData) getLayoutData()).exclude = !shown;
        setVisible(shown);
        getParent().layout(true, true);
    }
}
