package org.lbw.ui.runs.internal.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.runs.internal.project.Removal;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.RunIndex;
import org.lbw.ui.runs.internal.support.Background;

/** Deletes the selected runs, once the user has agreed. A study whose heading is selected goes with all its runs. */
final class Deleting {
    private static final int MOST_NAMED = 5;

    private Deleting() {}

    static void ask(Choice choice) {
        List<RunEntry> runs = choice.runs().stream().filter(RunEntry::isStored).toList();
        List<RunGroup> studies = choice.lines().stream()
                .filter(line -> line.run().isEmpty())
                .map(Listing.Line::group)
                .filter(listed -> listed.study().isPresent()
                        && RunIndex.groups().stream()
                                .anyMatch(whole -> whole.folder().equals(listed.folder())
                                        && whole.runs().size() == listed.runs().size()))
                .toList();
        if (choice.runs().stream().anyMatch(run -> run.standing().isBusy())) {
            MessageDialog.openError(
                    Background.shell(), "Delete", "A run that is running or queued cannot be deleted. Stop it first.");
            return;
        }
        if (runs.isEmpty() && studies.isEmpty()) {
            return;
        }
        MessageDialog dialog = new MessageDialog(
                Background.shell(),
                "Delete",
                null,
                Look.literal(question(runs, studies)),
                MessageDialog.WARNING,
                1,
                "&Delete",
                "Cancel");
        if (dialog.open() == 0) {
            runs.forEach(run -> RunTasks.close(run.folder()));
            Background.run(
                    "Deleting runs",
                    "Not all was deleted",
                    monitor -> delete(runs, studies, monitor),
                    Deleting::report);
        }
    }

    private static String question(List<RunEntry> runs, List<RunGroup> studies) {
        String names = runs.stream()
                        .limit(MOST_NAMED)
                        .map(run -> "\n    " + run.name())
                        .collect(Collectors.joining())
                + (runs.size() > MOST_NAMED ? "\n    and " + (runs.size() - MOST_NAMED) + " more" : "");
        String tables = studies.stream()
                .map(study -> "\n\nThe table and the report of " + study.title() + " go too. Its .lbstudy file stays.")
                .collect(Collectors.joining());
        return "Delete " + (runs.size() == 1 ? "this run" : runs.size() + " runs")
                + " from the disk? This cannot be undone.\n" + names + tables;
    }

    /** Goes on after a failure, and returns what there is to say. */
    private static List<String> delete(List<RunEntry> runs, List<RunGroup> studies, IProgressMonitor monitor) {
        List<String> remarks = new ArrayList<>();
        monitor.beginTask("", runs.size());
        for (RunEntry run : runs) {
            try {
                if (!monitor.isCanceled() && !Removal.delete(run.folder())) {
                    remarks.add(run.folder() + " stays, with the files that the run has not written.");
                }
            } catch (IOException e) {
                remarks.add(Background.describe(e));
            }
            monitor.worked(1);
        }
        for (RunGroup study : monitor.isCanceled() || !remarks.isEmpty() ? List.<RunGroup>of() : studies) {
            try {
                Removal.deleteStudy(study.folder());
            } catch (IOException e) {
                remarks.add(Background.describe(e));
            }
        }
        return remarks;
    }

    private static void report(List<String> remarks) {
        RunIndex.refresh();
        if (!remarks.isEmpty()) {
            MessageDialog.openWarning(
                    Background.shell(),
                    "Not all was deleted",
                    Look.literal(remarks.stream().limit(MOST_NAMED).collect(Collectors.joining("\n\n"))));
        }
    }
}
