package org.lbw.ui.runs.internal.list;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.live.internal.widgets.Actions;
import org.lbw.ui.runs.internal.compare.Comparison;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.RunIndex;
import org.lbw.ui.runs.internal.project.Standing;
import org.lbw.ui.runs.internal.results.RunSet;
import org.lbw.ui.runs.internal.study.NewStudyHandler;
import org.lbw.ui.runs.internal.study.StudyJob;
import org.lbw.ui.runs.internal.support.Symbols;

/** The tool bar, the context menu and the keys of the Runs view. */
final class RunMenus {
    /** Each run that goes on in the workbench takes its memory and all cores. Many are a job for a study. */
    private static final int MOST_STARTED = 8;

    private final RunTable table;
    private final Listing.Choices choices;
    private final Runnable onChoices;
    private final Map<Action, Predicate<Choice>> conditions = new LinkedHashMap<>();

    final Action open = action(
            "&Open",
            org.lbw.ui.live.internal.widgets.Icons.named("field"),
            "Open the run in the Field and Plot views (Enter)",
            choice -> choice.readable().size() == 1,
            choice -> RunTasks.open(choice.readable().getFirst()));
    final Action compare = action(
            "&Compare",
            Symbols.named("compare"),
            "Compare 2 to " + Comparison.MOST + " runs",
            choice -> choice.readable().size() > 1 && choice.readable().size() <= Comparison.MOST,
            choice -> Comparison.of(choice.readable()).open());
    final Action plot = action(
            "&Plot Results",
            Symbols.named("results"),
            "Plot a result against a parameter",
            _ -> !shownRuns().isEmpty(),
            this::plot);
    final Action resume = action(
            "Res&ume",
            org.lbw.ui.live.internal.widgets.Icons.named("resume"),
            "Resume the run from its last checkpoint",
            choice -> isFew(choice.runs().stream().filter(RunEntry::canResume).count()),
            choice -> choice.runs().stream().filter(RunEntry::canResume).forEach(RunTasks::resume));
    final Action rerun = action(
            "Run A&gain",
            org.lbw.ui.live.internal.widgets.Icons.named("reset"),
            "Run the stored case again, into a new folder",
            choice -> isFew(choice.readable().size()),
            choice -> choice.readable().forEach(RunTasks::rerun));
    final Action stop = action(
            "&Stop",
            org.lbw.ui.live.internal.widgets.Icons.named("stop"),
            "Stop the run at a checkpoint",
            choice -> StudyMenu.canStop(choice)
                    || choice.runs().stream().anyMatch(run -> run.standing() == Standing.RUNNING),
            RunMenus::stop);
    final Action annotate = action(
            "&Annotate…",
            Symbols.named("note"),
            "Write a note about the run (F2)",
            choice -> !choice.readable().isEmpty(),
            choice -> RunTasks.annotate(choice.readable()));
    final Action delete = action(
            "&Delete…",
            org.lbw.ui.internal.look.Icons.descriptor("delete"),
            "Delete the run from the disk (Delete)",
            choice -> choice.runs().stream().anyMatch(RunEntry::isStored)
                    || choice.group().flatMap(RunGroup::study).isPresent()
                            && choice.lines().getFirst().run().isEmpty(),
            Deleting::ask);
    final Action copyCase = action(
            "Cop&y Case to Edit",
            null,
            "",
            choice -> choice.readable().size() == 1,
            choice -> new RunOrigin(choice.readable().getFirst().folder()).keep(_ -> {}));

    RunMenus(RunTable table, Listing.Choices choices, Runnable onChoices, IToolBarManager bar) {
        this.table = table;
        this.choices = choices;
        this.onChoices = onChoices;
        Table control = table.control();
        Stream.of(open, compare, plot).forEach(bar::add);
        bar.add(new Separator());
        Stream.of(resume, rerun, stop, annotate, delete).forEach(bar::add);
        bar.add(Actions.opening(
                "Studies, export and columns", "views", Actions.menu(control.getParent(), this::fillMore)));
        control.setMenu(Actions.menu(control, this::fillContext));
        control.addListener(
                SWT.DefaultSelection,
                _ -> table.choice().lines().stream().findFirst().ifPresent(line -> {
                    if (line.run().isEmpty()) {
                        table.toggle(line.group());
                    } else {
                        runIfEnabled(open);
                    }
                }));
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL || event.keyCode == SWT.F2) {
                runIfEnabled(event.keyCode == SWT.DEL ? delete : annotate);
            }
        });
    }

    void update() {
        Choice choice = table.choice();
        conditions.forEach((action, condition) -> action.setEnabled(condition.test(choice)));
    }

    private void fillContext(IMenuManager menu) {
        update();
        Stream.of(open, compare, plot).forEach(menu::add);
        menu.add(new Separator());
        Stream.of(resume, rerun, stop).forEach(menu::add);
        menu.add(new Separator());
        Stream.of(annotate, copyCase, delete).forEach(menu::add);
        menu.add(new Separator());
        group().ifPresent(group -> StudyMenu.fill(menu, group));
    }

    private void fillMore(IMenuManager menu) {
        menu.add(Actions.push("&New Study…", NewStudyHandler::open));
        menu.add(new Separator());
        group().ifPresent(group -> StudyMenu.fill(menu, group));
        menu.add(new Separator());
        menu.add(Actions.check("Show &All Parameters", choices.showsConstants, on -> {
            choices.showsConstants = on;
            onChoices.run();
        }));
        menu.add(Actions.push("&Fold All", () -> {
            RunIndex.groups().forEach(group -> choices.collapsed.add(group.folder()));
            onChoices.run();
        }));
        menu.add(Actions.push("&Unfold All", () -> {
            choices.collapsed.clear();
            onChoices.run();
        }));
    }

    /** That of the selection, or else the only one that is listed. */
    private Optional<RunGroup> group() {
        List<RunGroup> listed = table.listing().groups();
        return table.choice()
                .group()
                .or(() -> listed.stream().filter(_ -> listed.size() == 1).findFirst());
    }

    private List<RunEntry> shownRuns() {
        return table.listing().runs();
    }

    /** Plots the selected runs if there are several; or else their group; or else all that are listed. */
    private void plot(Choice choice) {
        Optional<RunGroup> group = group();
        boolean arePicked = choice.lines().size() > 1;
        if (group.isPresent() && !arePicked && choices.filter.isBlank()) {
            RunSet.of(group.get()).open();
        } else {
            RunSet.of(arePicked ? choice.runs() : group.map(RunGroup::runs).orElseGet(this::shownRuns))
                    .open();
        }
    }

    private static void stop(Choice choice) {
        if (StudyMenu.canStop(choice)) {
            choice.group().ifPresent(group -> StudyJob.cancel(group.folder()));
        } else {
            RunTasks.stop(choice.runs().stream()
                    .filter(run -> run.standing() == Standing.RUNNING)
                    .toList());
        }
    }

    private static boolean isFew(long count) {
        return count > 0 && count <= MOST_STARTED;
    }

    private void runIfEnabled(Action action) {
        update();
        if (action.isEnabled()) {
            action.run();
        }
    }

    private Action action(
            String text,
            @Nullable ImageDescriptor icon,
            String help,
            Predicate<Choice> condition,
            Consumer<Choice> task) {
        Action action = Actions.push(text, () -> task.accept(choice()));
        action.setImageDescriptor(icon);
        action.setToolTipText(help);
        conditions.put(action, condition);
        return action;
    }

    private Choice choice() {
        return table.choice();
    }
}
