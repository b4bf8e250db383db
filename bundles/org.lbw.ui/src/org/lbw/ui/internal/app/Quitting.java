package org.lbw.ui.internal.app;

import java.util.List;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.live.internal.run.Ongoing;

/** Ends a session so that nothing is lost. */
final class Quitting {
    private Quitting() {}

    /** Asks, if anything is still going on. */
    static boolean isAgreed(Shell shell) {
        List<Ongoing.Work> ongoing = Ongoing.all();
        if (ongoing.isEmpty()) {
            return true;
        }
        String question = Ongoing.titles(ongoing) + (ongoing.size() == 1 ? " has" : " have")
                + " not finished.\n\nQuitting keeps the last state, and the next start offers to resume from there.";
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        "Quit",
                        Look.literal(question),
                        SWT.NONE,
                        "Stop and &Quit",
                        "Cancel")
                == 0;
    }

    /**
     * Runs write their last states into projects, and jobs refresh those. The workspace is saved after both, and
     * no job starts later, or the platform would find it changed again.
     */
    static void finish() {
        Ongoing.quit();
        Job.getJobManager().suspend();
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        try {
            // Saving takes the whole workspace, and so waits for a refresh under way.
            workspace.save(true, null);
        } catch (CoreException e) {
            ILog.of(Quitting.class).error("The list of projects could not be saved.", e);
        }
    }
}
