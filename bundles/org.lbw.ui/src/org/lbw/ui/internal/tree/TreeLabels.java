package org.lbw.ui.internal.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;

/** A row's name, a quieter word on what it holds, and a badge if something in it is wrong. */
final class TreeLabels extends StyledCellLabelProvider {
    /** Legible in both themes, since a row is not styled again when the theme changes. */
    private static final Color QUIET = new Color(0x7d, 0x89, 0x98);

    private final ModelDocument document;

    TreeLabels(ModelDocument document) {
        this.document = document;
    }

    @Override
    public void update(ViewerCell cell) {
        Place place = (Place) cell.getElement();
        EObject object = document.at(place);
        if (object == null) {
            return;
        }
        EReference list = place.featureOf(object) instanceof EReference reference ? reference : null;
        String name = list == null ? Labels.title(object) : document.dialect().heading(list);
        String detail = list == null ? Labels.detail(object) : "";
        cell.setText(detail.isEmpty() ? name : name + "  " + detail);
        cell.setStyleRanges(
                new StyleRange[] {new StyleRange(name.length(), cell.getText().length() - name.length(), QUIET, null)});
        String icon = document.dialect().icon(list == null ? object.eClass() : list.getEReferenceType());
        List<Finding> findings = findings(place);
        cell.setImage(
                findings.isEmpty()
                        ? Icons.image(icon)
                        : Icons.badged(icon, findings.getFirst().severity()));
    }

    private List<Finding> findings(Place place) {
        return document.analysis().within(place).stream()
                .filter(finding ->
                        !place.equals(Place.ROOT) || finding.place().path().isEmpty())
                .toList();
    }

    @Override
    public @Nullable String getToolTipText(Object row) {
        String messages = findings((Place) row).stream().map(Finding::message).collect(Collectors.joining("\n"));
        return messages.isEmpty() ? null : Look.wrapped(messages);
    }
}
