package org.lbw.ui.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.edit.NewElements;
import org.lbw.model.internal.file.CaseFiles;

/** Undoable changes to which objects a document holds, and in what order. They act on its selection. */
public final class StructureEdits {
    private final ModelDocument document;

    public StructureEdits(ModelDocument document) {
        this.document = document;
    }

    /** The selected objects, without the root and without those inside another selected one. */
    public List<EObject> selected() {
        List<EObject> objects = document.selection().stream()
                .filter(place -> !place.path().isEmpty())
                .map(document::at)
                .filter(Objects::nonNull)
                .toList();
        return EcoreUtil.filterDescendants(objects);
    }

    /** Adds a new object after the selected one. */
    public void add(Slot slot, EClass type) {
        EObject child = NewElements.create(slot.owner(), type);

        run("Add " + Labels.of(type), slot.insert(document.domain(), child, slot.indexAfter(anchor())), List.of(child));
    }

    /** Puts an object of another class in place of a child, or of nothing, keeping the settings the two share. */
    public void replace(Slot slot, @Nullable EObject old, EClass type) {
        EObject fresh = NewElements.create(slot.owner(), type);

        CompoundCommand command = new CompoundCommand();
        int index = 0;
        if (old != null) {
            carryOver(CaseFiles.copy(old), fresh);
            index = slot.children().indexOf(old);
        }
        if (old != null && slot.feature().isMany()) {
            command.append(slot.remove(document.domain(), old));
        }
        command.append(slot.insert(document.domain(), fresh, index));
        document.execute("Change to " + Labels.of(type), null, () -> command, document::selection);
    }

    private static void carryOver(EObject from, EObject to) {
        for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
            EStructuralFeature twin = to.eClass().getEStructuralFeature(feature.getName());
            boolean alike = twin != null && twin.getEType() == feature.getEType() && twin.isMany() == feature.isMany();
            if (alike && from.eIsSet(feature) && twin.isChangeable()) {
                Object value = from.eGet(feature);
                to.eSet(twin, value instanceof List<?> many ? List.copyOf(many) : value);
            }
        }
    }

    /** Empties a slot that takes one child. */
    public void clear(Slot slot) {
        slot.children()
                .forEach(child -> document.execute(
                        "Delete " + Labels.title(child),
                        null,
                        () -> slot.remove(document.domain(), child),
                        document::selection));
    }

    /** Removes the selected objects and selects a neighbour. */
    public void delete(String verb) {
        List<EObject> doomed = selected();
        if (doomed.isEmpty()) {
            return;
        }
        CompoundCommand command = new CompoundCommand();
        doomed.forEach(child -> command.append(Slot.holding(child).remove(document.domain(), child)));
        Slot slot = Slot.holding(doomed.getFirst());
        int index = slot.children().indexOf(doomed.getFirst());
        document.execute(label(verb, doomed), null, () -> command, () -> List.of(neighbour(slot, index)));
    }

    private static Place neighbour(Slot slot, int index) {
        List<EObject> left = slot.children();
        if (!left.isEmpty()) {
            return Place.of(left.get(Math.min(index, left.size() - 1)));
        }
        boolean rootList = slot.owner().eContainer() == null && slot.feature().isMany();
        return Place.of(slot.owner(), rootList ? slot.feature() : null);
    }

    /** Whether everything selected is in a list, so that it can have a twin beside it. */
    public boolean canDuplicate() {
        return !selected().isEmpty()
                && selected().stream()
                        .allMatch(child -> child.eContainmentFeature().isMany());
    }

    /** Puts a copy after each selected object. */
    public void duplicate() {
        if (!canDuplicate()) {
            return;
        }
        List<EObject> originals = selected().stream()
                .sorted(Comparator.comparing(child -> Slot.holding(child).indexAfter(child)))
                .toList();
        List<EObject> copies = originals.stream().map(CaseFiles::copy).toList();
        nameUniquely(copies);
        CompoundCommand command = new CompoundCommand();
        // Last first, so that an insertion does not shift the ones still to come.
        for (int i = copies.size() - 1; i >= 0; i--) {
            Slot slot = Slot.holding(originals.get(i));
            command.append(slot.insert(document.domain(), copies.get(i), slot.indexAfter(originals.get(i))));
        }
        run(label("Duplicate", originals), command, copies);
    }

    /** Whether each of these objects has somewhere to go near the selection. */
    public boolean canPaste(List<EObject> objects) {
        return !objects.isEmpty()
                && objects.stream().allMatch(object -> home(object).isPresent());
    }

    /** Adds copies of objects, each in the slot nearest the selection that takes it. */
    public void paste(List<EObject> objects) {
        if (!canPaste(objects)) {
            return;
        }
        List<EObject> copies = objects.stream().map(CaseFiles::copy).toList();
        nameUniquely(copies);
        CompoundCommand command = new CompoundCommand();
        for (EObject copy : copies.reversed()) {
            Slot slot = home(copy).orElseThrow();
            command.append(slot.insert(document.domain(), copy, slot.indexAfter(anchor())));
        }
        run(label("Paste", objects), command, copies);
    }

    private Optional<Slot> home(EObject object) {
        List<Slot> slots = new ArrayList<>(Slot.around(document.selection().getFirst(), document));
        EObject root = document.root();
        if (root != null) {
            // With nothing near that takes it, any list will do: a condition finds its physics.
            root.eAllContents()
                    .forEachRemaining(owner -> Labels.slots(owner).stream()
                            .filter(EReference::isMany)
                            .forEach(feature -> slots.add(new Slot(owner, feature))));
        }
        return slots.stream()
                .filter(slot -> slot.types().contains(object.eClass()))
                .findFirst();
    }

    /** Whether the one selected object can move that many places down its list. */
    public boolean canMove(int by) {
        if (selected().size() != 1) {
            return false;
        }
        List<EObject> list = Slot.holding(selected().getFirst()).children();
        int index = list.indexOf(selected().getFirst()) + by;
        return index >= 0 && index < list.size();
    }

    /** Moves the one selected object that many places down its list. */
    public void move(int by) {
        if (canMove(by)) {
            EObject child = selected().getFirst();
            Slot slot = Slot.holding(child);
            moveTo(child, slot, slot.children().indexOf(child) + (by > 0 ? by + 1 : by));
        }
    }

    /** Whether an object may be moved into a slot. */
    public boolean canMoveTo(EObject child, Slot slot) {
        return slot.hasRoom()
                && !EcoreUtil.isAncestor(child, slot.owner())
                && slot.types().contains(child.eClass());
    }

    /** Moves an object to just before the child that now has that index. */
    public void moveTo(EObject child, Slot slot, int before) {
        int from = slot.children().indexOf(child);
        int to = from >= 0 && from < before ? before - 1 : before;
        if (from == to || !canMoveTo(child, slot)) {
            return;
        }
        EditingDomain domain = document.domain();
        Command command = from >= 0
                ? MoveCommand.create(domain, slot.owner(), slot.feature(), child, to)
                : Slot.holding(child).remove(domain, child).chain(slot.insert(domain, child, to));
        run(label("Move", List.of(child)), command, List.of(child));
    }

    private @Nullable EObject anchor() {
        return document.at(document.selection().getLast());
    }

    private void run(String label, Command command, List<EObject> toSelect) {
        document.execute(
                label,
                null,
                () -> command,
                () -> toSelect.stream().map(Place::of).toList());
    }

    private static String label(String verb, List<EObject> objects) {
        return verb + ' ' + (objects.size() == 1 ? Labels.title(objects.getFirst()) : objects.size() + " Items");
    }

    /** Numbers the names of newcomers that the document already uses: "plate" becomes "plate2". */
    private void nameUniquely(List<EObject> newcomers) {
        Set<String> taken = new HashSet<>();
        Objects.requireNonNull(document.root()).eAllContents().forEachRemaining(old -> taken.add(Labels.name(old)));
        for (EObject newcomer : newcomers) {
            String name = Labels.name(newcomer);
            String stem = name.replaceFirst("\\d+$", "");
            for (int n = 2; !name.isEmpty() && !taken.add(name); n++) {
                name = stem + n;
                newcomer.eSet(Labels.nameAttribute(newcomer), name);
            }
        }
    }
}
