package org.lbw.ui.internal.tree;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Control;

/** Takes files that are dropped, always as copies, so that the program they come from deletes none. */
public final class FileDrop extends DropTargetAdapter {
    private final Consumer<Path> taker;

    public FileDrop(Consumer<Path> taker) {
        this.taker = taker;
    }

    /** Serves a control, and those inside it that take no drops of their own. */
    public void install(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(this);
    }

    @Override
    public void dragOver(DropTargetEvent event) {
        Optional<TransferData> files = Stream.of(event.dataTypes)
                .filter(FileTransfer.getInstance()::isSupportedType)
                .findFirst();
        files.ifPresent(type -> event.currentDataType = type);
        event.detail = files.isPresent() ? DND.DROP_COPY : DND.DROP_NONE;
        event.feedback = DND.FEEDBACK_NONE;
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        dragOver(event);
    }

    @Override
    public void dropAccept(DropTargetEvent event) {
        dragOver(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
            // The program that the files come from waits until this returns.
            event.display.asyncExec(() -> Stream.of(names).map(Path::of).forEach(taker));
        }
    }
}
