package org.lbw.ui.runs.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.slurm.Slurm;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.RunIndex;
import org.lbw.ui.runs.internal.support.Background;

/** Hands studies to Slurm, and asks after them. Call it on the UI thread. */
public final class SlurmJobs {
    /** Slurm's manual asks not to call squeue more often than needed. */
    private static final long INTERVAL_MILLIS = 60_000;

    private static final Map<Path, Long> ASKED_AT = new HashMap<>();

    private SlurmJobs() {}

    static void submit(Order order) {
        StaleRuns.offer(order, reruns -> submit(order, reruns));
    }

    private static void submit(Order order, boolean reruns) {
        Background.run(
                "Submitting " + order.name(),
                "The study was not submitted",
                _ -> new Slurm(order.folder()).submit(order.design(), reruns),
                submission -> {
                    String text = submission.runs() == 0
                            ? "No run is missing from the folder and the queue."
                            : submission.runs() + (submission.runs() == 1 ? " run is" : " runs are")
                                    + " in the queue, as job " + String.join(", ", submission.jobs()) + ".";
                    tell(
                            submission.study(),
                            Stream.concat(
                                            Stream.of(text),
                                            submission.notices().stream().limit(3))
                                    .collect(Collectors.joining("\n\n")));
                });
    }

    static void status(Path folder) {
        Background.run(
                "Asking Slurm",
                "Slurm was not asked",
                _ -> new Slurm(folder).status(),
                study -> tell(study, study.tally() + "."));
    }

    static void cancel(Path folder) {
        if (MessageDialog.open(
                        MessageDialog.CONFIRM,
                        Background.shell(),
                        "Slurm",
                        "Take the runs of this study out of the queue? Those that are running write a checkpoint first.",
                        SWT.NONE,
                        "Cancel &Jobs",
                        "&Keep Them")
                == 0) {
            Background.run(
                    "Cancelling jobs",
                    "The jobs were not cancelled",
                    _ -> {
                        int count = new Slurm(folder).cancel();
                        return Map.entry(count, new Slurm(folder).collect());
                    },
                    done -> tell(
                            done.getValue(), "Cancelled " + done.getKey() + (done.getKey() == 1 ? " run." : " runs.")));
        }
    }

    static void collect(Path folder) {
        Background.run(
                "Collecting results",
                "The results were not collected",
                _ -> new Slurm(folder).collect(),
                study -> tell(study, study.tally() + ".\n\nThe table and the report are in " + folder + "."));
    }

    /** Asks quietly after the studies that have runs in the queue, each at most once a minute. */
    public static void follow(List<RunGroup> groups) {
        long now = System.currentTimeMillis();
        for (RunGroup group : groups) {
            Path folder = group.folder();
            boolean isInQueue = group.study().filter(RunGroup.OfStudy::hasJobs).isPresent()
                    && group.runs().stream().anyMatch(run -> run.standing().isBusy());
            if (isInQueue && now - ASKED_AT.getOrDefault(folder, 0L) >= INTERVAL_MILLIS) {
                ASKED_AT.put(folder, now);
                Job.createSystem("Asking Slurm", (ICoreRunnable) _ -> askQuietly(folder))
                        .schedule();
            }
        }
    }

    private static void askQuietly(Path folder) {
        try {
            RunIndex.slurmSays(folder, new Slurm(folder).status().rows());
        } catch (IOException e) {
            // Slurm may be on another machine. The run folders still tell most, and Status gives the reason.
            RunIndex.slurmSays(folder, List.of());
        }
    }

    private static void tell(StoredStudy study, String text) {
        ASKED_AT.put(study.folder(), System.currentTimeMillis());
        RunIndex.slurmSays(study.folder(), study.rows());
        MessageDialog.openInformation(Background.shell(), "Slurm", Look.literal(study.title() + ": " + text));
    }
}
