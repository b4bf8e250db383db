package org.lbw.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.lbw.ui.internal.document.AttributeEdits;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** The line under a control: its help, or what is wrong there, with a link for each quick fix. */
final class Note {
    private final ModelDocument document;
    private final Link link;
    private final Supplier<String> help;
    private final List<Finding.Fix> fixes = new ArrayList<>();

    Note(Composite parent, ModelDocument document, Supplier<String> help) {
        this.document = document;
        this.help = help;
        link = new Link(parent, SWT.NO_FOCUS);
        link.setFont(Look.font(SWT.NORMAL, -1));
        GridDataFactory.fillDefaults()
                .span(PropertyForm.COLUMNS, 1)
                .hint(100, SWT.DEFAULT)
                .grab(true, false)
                .applyTo(link);
        link.addListener(
                SWT.Selection, event -> new AttributeEdits(document).apply(fixes.get(Integer.parseInt(event.text))));
    }

    /** Shows the findings at those places, or the help if there are none. */
    void refresh(Predicate<Place> places) {
        show(document.analysis().within(Place.ROOT).stream()
                .filter(finding -> places.test(finding.place()))
                .toList());
    }

    void show(List<Finding> findings) {
        fixes.clear();
        List<String> lines = new ArrayList<>();
        for (Finding finding : findings) {
            lines.add(Look.linkText(finding.message()));
            for (Finding.Fix fix : finding.fixes()) {
                lines.add("→ <a href=\"" + fixes.size() + "\">" + Look.linkText(fix.label()) + "</a>");
                fixes.add(fix);
            }
        }
        String text = findings.isEmpty() ? Look.linkText(help.get()) : String.join("\n", lines);
        if (!text.equals(link.getText())) {
            link.setText(text);
        }
        (findings.isEmpty() ? Tone.QUIET : findings.getFirst().error() ? Tone.ERROR : Tone.WARNING).on(link);
        ((GridData) link.getLayoutData()).exclude = text.isEmpty();
        link.setVisible(!text.isEmpty());
    }
}
