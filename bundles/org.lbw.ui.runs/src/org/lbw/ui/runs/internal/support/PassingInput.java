package org.lbw.ui.runs.internal.support;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.internal.workspace.Perspectives;

/** The input of an editor that shows runs. It is no file, and is not opened again at the next start. */
public interface PassingInput extends IEditorInput {
    @Override
    default boolean exists() {
        return false;
    }

    @Override
    default ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    default @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    default String getToolTipText() {
        return getName();
    }

    @Override
    default <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    /** Opens it in an editor, or brings that to the front. */
    default void openIn(String editor) {
        try {
            Perspectives.simulation(Background.window()).openEditor(this, editor);
        } catch (PartInitException e) {
            Opener.report(Background.shell(), "Could not open " + getName(), e);
        }
    }
}
