package org.lbw.ui.live.internal.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.lbw.model.Case;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.plan.Plan;
import org.lbw.runs.internal.plan.RunOptions;
import org.lbw.ui.live.internal.shelf.Shelf;
import org.lbw.ui.live.internal.shelf.UiThread;
import org.lbw.ui.live.internal.shelf.Views;

/** Starts runs in the workbench. Call it on the UI thread. */
public final class LiveRuns {
    /** Runs that have ended stay open, to be looked at, within these bounds. Their folders always stay. */
    private static final int MOST_ENDED = 6;

    private static final long MOST_ENDED_BYTES = 256L << 20;
    private static final Map<String, Integer> COUNTS = new HashMap<>();
    private static boolean watchesShutdown;

    private LiveRuns() {}

    /**
     * Plans a case in the background, runs it into the folder {@code runs} beside its file, and shows it. What is wrong
     * with it is shown in a dialog.
     *
     * @param privateCopy a case that nobody changes any more
     */
    public static void start(String name, Case privateCopy, Path caseFile, CaseOwner owner) {
        Job.create("Preparing " + name, monitor -> {
                    try {
                        Plan plan = Plan.of(privateCopy, RunOptions.defaults());
                        UiThread.later(() ->
                                start(name, plan, caseFile.toAbsolutePath().resolveSibling("runs"), owner));
                    } catch (InputException e) {
                        UiThread.later(() -> MessageDialog.openError(
                                PlatformUI.getWorkbench()
                                        .getModalDialogShellProvider()
                                        .getShell(),
                                name + " cannot run",
                                Troubles.describe(e)));
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    /** Runs a plan into a new folder within {@code runs}, and shows it. */
    public static LiveRun start(String name, Plan plan, Path runs, CaseOwner owner) {
        return launch(name, plan, runs, owner, Driver::start);
    }

    /** Goes on with a stored run from its last checkpoint, and shows it. A reset makes a folder within {@code runs}. */
    public static LiveRun resume(
            String name, Plan plan, Path folder, boolean acceptsEdits, Path runs, CaseOwner owner) {
        return launch(name, plan, runs, owner, driver -> driver.resume(folder, acceptsEdits));
    }

    private static LiveRun launch(String name, Plan plan, Path runs, CaseOwner owner, Driver.Order opening) {
        stopAllAtShutdown();
        closeOldRuns();
        String stem = name.replaceFirst("\\.lbm$", "");
        int count = COUNTS.merge(stem, 1, Integer::sum);
        LiveRun run = new LiveRun(
                count == 1 ? stem : stem + " (" + count + ")", plan, new Destination(runs, stem, owner), opening);
        Shelf.choose(run);
        Views.reveal(Views.FIELD);
        run.resume();
        return run;
    }

    /** The open runs, the oldest first. */
    public static List<LiveRun> all() {
        return Shelf.all().stream()
                .filter(LiveRun.class::isInstance)
                .map(LiveRun.class::cast)
                .toList();
    }

    private static void closeOldRuns() {
        int count = 0;
        long bytes = 0;
        for (LiveRun run : all().reversed()) {
            if (run.state().phase().hasEnded()) {
                bytes += run.plan().bytes();
                if (++count > MOST_ENDED || bytes > MOST_ENDED_BYTES) {
                    Shelf.close(run);
                }
            }
        }
    }

    /** Runs are stopped in good order, so that their folders hold their last states. */
    private static void stopAllAtShutdown() {
        if (watchesShutdown) {
            return;
        }
        watchesShutdown = true;
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                all().forEach(LiveRun::close);
                try {
                    Job.getJobManager().join(RunJobs.FAMILY, null);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        });
    }
}
