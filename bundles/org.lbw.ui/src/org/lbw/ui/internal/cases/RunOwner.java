package org.lbw.ui.internal.cases;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.lbw.model.Case;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.live.internal.run.CaseOwner;

/** Takes what a run hands back to the file it came from. The file is opened again if its editor has been closed. */
final class RunOwner implements CaseOwner {
    private final CaseEditor origin;
    private final IWorkbenchWindow window;

    RunOwner(CaseEditor origin) {
        this.origin = origin;
        window = origin.getSite().getWorkbenchWindow();
    }

    @Override
    public void keep(Consumer<Case> change) {
        if (Opener.open(window, origin.document().file()) instanceof CaseEditor editor) {
            editor.keep(change);
        }
    }

    @Override
    public void written(Path runFolder) {
        IContainer folder = origin.file().getParent();
        Job.createSystem("Listing the run", (ICoreRunnable) monitor -> {
                    if (folder.isAccessible()) {
                        folder.refreshLocal(IResource.DEPTH_INFINITE, monitor);
                    }
                })
                .schedule();
    }
}
