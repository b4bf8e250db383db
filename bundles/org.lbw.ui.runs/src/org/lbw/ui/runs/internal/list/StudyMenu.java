package org.lbw.ui.runs.internal.list;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.live.internal.widgets.Actions;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.study.Order;
import org.lbw.ui.runs.internal.study.StudyActions;
import org.lbw.ui.runs.internal.study.StudyJob;
import org.lbw.ui.runs.internal.support.Background;

/** What the Runs view offers for a whole study. */
final class StudyMenu {
    private StudyMenu() {}

    /** Whether the heading of a study is selected that this workbench is running. */
    static boolean canStop(Choice choice) {
        return choice.lines().size() == 1
                && choice.lines().getFirst().run().isEmpty()
                && StudyJob.progress(choice.lines().getFirst().group().folder()).isPresent();
    }

    static void fill(IMenuManager menu, RunGroup group) {
        group.study().ifPresent(study -> {
            Path folder = group.folder();
            Optional<Order> order = study.source().map(file -> Order.ofFile(file, folder));
            menu.add(Actions.enabledIf(
                    order.isPresent(),
                    Actions.push(
                            "Open S&tudy File",
                            () -> Opener.open(
                                    Background.window(), study.source().orElseThrow()))));
            if (StudyJob.progress(folder).isPresent()) {
                menu.add(Actions.push("Stop Study", () -> StudyJob.cancel(folder)));
            } else {
                menu.add(Actions.enabledIf(
                        order.isPresent() && !study.isBeingRun(),
                        Actions.push("Run What Is &Missing", () -> StudyJob.start(order.orElseThrow()))));
            }
            StudyActions.fill(menu, folder, order, Optional.of(study));
        });
    }
}
