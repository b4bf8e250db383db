package org.lbw.ui.runs.internal.study;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.runs.internal.support.Background;

/** Asks what to do with the runs of a study that came from another version, or were steered or edited. */
final class StaleRuns {
    private StaleRuns() {}

    /** Tells {@code then}, on the UI thread, whether to run them again; it is not called if the user cancels. */
    static void offer(Order order, Consumer<Boolean> then) {
        if (!StoredStudy.isStudy(order.folder())) {
            then.accept(false);
            return;
        }
        Background.run(
                "Reading " + order.name(),
                order.name() + " was not run",
                _ -> StoredStudy.open(order.folder()).staleness(),
                reasons -> {
                    int answer = reasons.isEmpty()
                            ? 1
                            : MessageDialog.open(
                                    MessageDialog.QUESTION,
                                    Background.shell(),
                                    "Runs That May Be Out of Date",
                                    Look.literal(
                                            String.join("\n", reasons)
                                                    + "\n\nThey may give other results today. If they are run again, their folders are kept under other names."),
                                    SWT.NONE,
                                    "&Run Them Again",
                                    "&Keep Them",
                                    "Cancel");
                    if (answer == 0 || answer == 1) {
                        then.accept(answer == 0);
                    }
                });
    }
}
