package org.lbw.ui.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.document.Slot;
import org.lbw.ui.internal.document.StructureEdits;

/** Moves an object by dragging it: between two rows, or onto a row that can hold it. */
final class TreeDrop extends ViewerDropAdapter {
    private record Target(Slot slot, int before) {}

    private final ModelDocument document;
    private final StructureEdits edits;
    private @Nullable EObject dragged;
    private @Nullable FileDrop files;

    private TreeDrop(TreeViewer viewer, ModelDocument document) {
        super(viewer);
        this.document = document;
        edits = new StructureEdits(document);
    }

    static TreeDrop install(TreeViewer viewer, ModelDocument document) {
        TreeDrop drop = new TreeDrop(viewer, document);
        Transfer[] transfers = {LocalSelectionTransfer.getTransfer()};
        viewer.addDropSupport(
                DND.DROP_MOVE | DND.DROP_COPY,
                new Transfer[] {LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance()},
                drop.dispatcher());
        viewer.addDragSupport(DND.DROP_MOVE, transfers, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                List<EObject> selected = drop.edits.selected();
                event.doit = selected.size() == 1;
                drop.dragged = event.doit ? selected.getFirst() : null;
                LocalSelectionTransfer.getTransfer().setSelection(viewer.getSelection());
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                drop.dragged = null;
                LocalSelectionTransfer.getTransfer().setSelection(null);
            }
        });
        return drop;
    }

    void onFiles(FileDrop taker) {
        files = taker;
    }

    /** A drag that did not start in this tree may bring files. */
    private DropTargetListener dispatcher() {
        Supplier<DropTargetListener> taker = () -> dragged == null && files != null ? files : this;
        return new DropTargetListener() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                taker.get().dragEnter(event);
            }

            @Override
            public void dragLeave(DropTargetEvent event) {
                taker.get().dragLeave(event);
            }

            @Override
            public void dragOperationChanged(DropTargetEvent event) {
                taker.get().dragOperationChanged(event);
            }

            @Override
            public void dragOver(DropTargetEvent event) {
                taker.get().dragOver(event);
            }

            @Override
            public void dropAccept(DropTargetEvent event) {
                taker.get().dropAccept(event);
            }

            @Override
            public void drop(DropTargetEvent event) {
                taker.get().drop(event);
            }
        };
    }

    private Optional<Target> target(@Nullable Object row) {
        EObject child = dragged;
        EObject over = row instanceof Place place ? document.at(place) : null;
        if (child == null || over == null) {
            return Optional.empty();
        }
        List<Target> targets = new ArrayList<>();
        Labels.slots(over).stream()
                .map(feature -> new Slot(over, feature))
                .forEach(slot -> targets.add(new Target(slot, slot.children().size())));
        if (over.eContainer() != null) {
            Slot slot = Slot.holding(over);
            int index = slot.children().indexOf(over) + (getCurrentLocation() == LOCATION_BEFORE ? 0 : 1);
            targets.add(getCurrentLocation() == LOCATION_ON ? targets.size() : 0, new Target(slot, index));
        }
        return targets.stream()
                .filter(target -> edits.canMoveTo(child, target.slot()))
                .findFirst();
    }

    @Override
    public boolean validateDrop(@Nullable Object row, int operation, TransferData type) {
        return target(row).isPresent();
    }

    @Override
    public boolean performDrop(@Nullable Object data) {
        Optional<Target> target = target(getCurrentTarget());
        target.ifPresent(to -> edits.moveTo(Objects.requireNonNull(dragged), to.slot(), to.before()));
        return target.isPresent();
    }
}
