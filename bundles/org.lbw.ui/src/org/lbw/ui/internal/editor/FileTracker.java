package org.lbw.ui.internal.editor;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Tells an editor when its file is renamed, moved or deleted inside the workbench. */
final class FileTracker implements IResourceChangeListener {
    private final IEditorPart editor;
    private final Consumer<IFile> moved;
    private final BooleanSupplier hasEdits;

    FileTracker(IEditorPart editor, Consumer<IFile> moved, BooleanSupplier hasEdits) {
        this.editor = editor;
        this.moved = moved;
        this.hasEdits = hasEdits;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        IFile file = ((IFileEditorInput) editor.getEditorInput()).getFile();
        IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
        if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
            return;
        }
        IPath target = delta.getMovedToPath();
        IWorkbenchPage page = editor.getSite().getPage();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (page.findEditor(new FileEditorInput(file)) != editor) {
                return;
            }
            if (target != null) {
                moved.accept(file.getWorkspace().getRoot().getFile(target));
            } else if (!hasEdits.getAsBoolean() && !file.exists()) {
                page.closeEditor(editor, false);
            }
        });
    }
}
