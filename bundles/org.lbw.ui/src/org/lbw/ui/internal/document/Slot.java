package org.lbw.ui.internal.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.edit.Catalog;

/** A containment of one object: somewhere a child can go. */
public record Slot(EObject owner, EReference feature) {
    /** The slot that holds an object other than the root. */
    public static Slot holding(EObject child) {
        return new Slot(child.eContainer(), child.eContainmentFeature());
    }

    /** The slots in which something new could go when a place is selected, nearest first. */
    public static List<Slot> around(Place place, ModelDocument document) {
        Set<Slot> slots = new LinkedHashSet<>();
        EObject object = document.at(place);
        if (object != null && place.featureOf(object) instanceof EReference list) {
            slots.add(new Slot(object, list));
        }
        for (EObject owner = object; owner != null; owner = owner.eContainer()) {
            for (EReference feature : Labels.slots(owner)) {
                slots.add(new Slot(owner, feature));
            }
        }
        return List.copyOf(slots);
    }

    public List<EObject> children() {
        return Place.children(owner, feature);
    }

    /** Whether a child can be added without replacing another. */
    public boolean hasRoom() {
        return feature.isMany() || owner.eGet(feature) == null;
    }

    /** The classes that fit here. */
    public List<EClass> types() {
        return Catalog.types(owner, feature);
    }

    /** The index just after the child that is or holds an object; the end if there is none. */
    int indexAfter(@Nullable EObject anchor) {
        List<EObject> children = children();
        return IntStream.range(0, children.size())
                        .filter(i -> anchor != null && EcoreUtil.isAncestor(children.get(i), anchor))
                        .findFirst()
                        .orElse(children.size() - 1)
                + 1;
    }

    Command insert(EditingDomain domain, EObject child, int index) {
        return feature.isMany()
                ? AddCommand.create(domain, owner, feature, child, index)
                : SetCommand.create(domain, owner, feature, child);
    }

    Command remove(EditingDomain domain, EObject child) {
        return feature.isMany()
                ? RemoveCommand.create(domain, owner, feature, List.of(child))
                : SetCommand.create(domain, owner, feature, SetCommand.UNSET_VALUE);
    }
}
