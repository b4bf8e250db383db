package org.lbw.ui.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;

/**
 * The rows of the tree, which are places. The root comes first as a row of its own; each of its lists is a heading with
 * the items under it; deeper objects hang directly under their parents.
 */
final class TreeContent implements ITreeContentProvider {
    private final ModelDocument document;

    TreeContent(ModelDocument document) {
        this.document = document;
    }

    @Override
    public Object[] getElements(Object input) {
        EObject root = document.root();
        if (root == null) {
            return new Object[0];
        }
        List<Place> rows = new ArrayList<>(List.of(Place.ROOT));
        for (EReference slot : Labels.slots(root)) {
            if (slot.isMany()) {
                rows.add(Place.of(root, slot));
            } else {
                rows.addAll(places(root, slot));
            }
        }
        return rows.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        Place place = (Place) row;
        EObject object = document.at(place);
        if (object == null || place.equals(Place.ROOT)) {
            return new Object[0];
        }
        List<EReference> slots =
                place.featureOf(object) instanceof EReference list ? List.of(list) : Labels.slots(object);
        return slots.stream().flatMap(slot -> places(object, slot).stream()).toArray();
    }

    private static List<Place> places(EObject owner, EReference slot) {
        return Place.children(owner, slot).stream().map(Place::of).toList();
    }

    @Override
    public @Nullable Object getParent(Object row) {
        if (!(row instanceof Place place) || !place.isChild()) {
            return null;
        }
        if (!place.slot().path().isEmpty()) {
            return place.slot().object();
        }
        EObject object = document.at(place);
        return object != null && object.eContainmentFeature().isMany() ? place.slot() : null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return getChildren(row).length > 0;
    }
}
