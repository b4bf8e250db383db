package org.lbw.ui.runs.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.report.StudyExport;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.live.internal.widgets.Actions;
import org.lbw.ui.live.internal.widgets.FileDialogs;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.support.Background;

/** The exports and the Slurm commands of a study, for its editor and for the Runs view. */
public final class StudyActions {
    private interface Writer {
        void write(StoredStudy study, Path file) throws IOException;
    }

    private StudyActions() {}

    /**
     * Adds them to a menu.
     *
     * @param order empty if the study's file is gone
     * @param stored empty if it has never been run
     */
    public static void fill(IMenuManager menu, Path folder, Optional<Order> order, Optional<RunGroup.OfStudy> stored) {
        boolean isStored = stored.isPresent();
        menu.add(Actions.enabledIf(isStored, Actions.push("&Open Report", () -> openReport(folder, Program::launch))));
        menu.add(Actions.enabledIf(isStored, Actions.push("&Export as CSV…", () -> ask(folder, "csv"))));
        menu.add(Actions.enabledIf(isStored, Actions.push("Export &HTML Report…", () -> ask(folder, "html"))));
        MenuManager slurm = new MenuManager("S&lurm");
        slurm.add(Actions.enabledIf(
                order.isPresent(),
                Actions.push("&Submit What Is Missing", () -> SlurmJobs.submit(order.orElseThrow()))));
        slurm.add(Actions.enabledIf(isStored, Actions.push("S&tatus", () -> SlurmJobs.status(folder))));
        slurm.add(Actions.enabledIf(
                stored.filter(RunGroup.OfStudy::hasJobs).isPresent(),
                Actions.push("&Cancel Jobs…", () -> SlurmJobs.cancel(folder))));
        slurm.add(Actions.enabledIf(isStored, Actions.push("C&ollect Results", () -> SlurmJobs.collect(folder))));
        menu.add(slurm);
    }

    /**
     * Brings the report up to date, and shows it.
     *
     * @param browser opens a file, and says whether it could
     */
    static void openReport(Path folder, Predicate<String> browser) {
        Path file = folder.resolve(StoredStudy.REPORT);
        Background.run(
                "Writing the report",
                "The report was not written",
                _ -> {
                    StudyExport.html(StoredStudy.open(folder), file);
                    return file.toString();
                },
                path -> {
                    if (!browser.test(path)) {
                        MessageDialog.openInformation(
                                Background.shell(),
                                "Open Report",
                                Look.literal(
                                        "This desktop has no program for web pages. Open the report in any browser:\n\n"
                                                + path));
                    }
                });
    }

    /** Writes the table or, for a name that ends in {@code .html}, the report. */
    static Job export(Path folder, Path file) {
        Writer writer =
                file.toString().toLowerCase(Locale.ROOT).endsWith(".html") ? StudyExport::html : StudyExport::csv;
        return Background.run(
                "Writing " + file.getFileName(),
                "The study was not exported",
                _ -> {
                    writer.write(StoredStudy.open(folder), file);
                    return file;
                },
                _ -> {});
    }

    private static void ask(Path folder, String extension) {
        FileDialogs.save(
                        Background.shell(),
                        "Export Study",
                        Optional.ofNullable(folder.getParent()).map(Path::getParent),
                        String.valueOf(folder.getFileName()),
                        extension)
                .ifPresent(file -> export(folder, file));
    }
}
