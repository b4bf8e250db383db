package org.lbw.ui.internal.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lbw.model.internal.edit.Completion;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.ui.internal.document.AttributeEdits;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Look;

/** A check box for each name that a list may hold. A name that it holds in error has one too, to be rid of it. */
final class Ticks extends Composite {
    private final ModelDocument document;
    private final Place place;
    private final EAttribute attribute;
    private final Map<String, Button> boxes = new LinkedHashMap<>();

    Ticks(Composite parent, ModelDocument document, Place place, EAttribute attribute) {
        super(parent, SWT.NONE);
        this.document = document;
        this.place = place;
        this.attribute = attribute;
        RowLayout layout = new RowLayout();
        layout.marginLeft = 0;
        layout.marginTop = 0;
        layout.marginBottom = 0;
        layout.spacing = 4;
        setLayout(layout);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(this);
    }

    static boolean suits(EAttribute attribute) {
        return attribute.isMany() && !Setting.of(attribute).names().isEmpty();
    }

    void refresh() {
        EObject owner = document.at(place);
        if (owner == null) {
            return;
        }
        List<String> ticked = Settings.split(Labels.text(owner, attribute));
        List<String> names = Stream.concat(
                        document.dialect().complete(owner, attribute, "", 0).stream()
                                .map(Completion.Proposal::text),
                        ticked.stream())
                .distinct()
                .toList();
        if (!names.equals(List.copyOf(boxes.keySet()))) {
            boxes.values().forEach(Button::dispose);
            boxes.clear();
            names.forEach(name -> boxes.put(name, box(name)));
        }
        boxes.forEach((name, box) -> box.setSelection(ticked.contains(name)));
    }

    private Button box(String name) {
        Button box = new Button(this, SWT.CHECK);
        box.setText(Look.literal(name));
        box.addListener(SWT.Selection, event -> new AttributeEdits(document).tick(place, name, box.getSelection()));
        return box;
    }
}
