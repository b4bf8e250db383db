package org.lbw.ui.internal.properties;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lbw.ui.internal.document.Analysis;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** The derived numbers, in two columns. */
final class Summary extends Composite {
    private List<Analysis.Figure> shown = List.of();

    Summary(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 2).applyTo(this);
    }

    void show(List<Analysis.Figure> figures) {
        if (figures.equals(shown)) {
            return;
        }
        shown = figures;
        Stream.of(getChildren()).forEach(Control::dispose);
        if (figures.isEmpty()) {
            return;
        }
        Label title = new Label(this, SWT.NONE);
        title.setText("Derived numbers");
        title.setFont(Look.font(SWT.BOLD, 0));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(title);
        for (Analysis.Figure figure : figures) {
            Label label = Tone.QUIET.on(new Label(this, SWT.NONE));
            label.setText(Look.literal(figure.label()));
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
            Label value = Tone.VALUE.on(new Label(this, SWT.WRAP));
            value.setText(Look.literal(figure.value()));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(40, SWT.DEFAULT)
                    .applyTo(value);
        }
    }
}
