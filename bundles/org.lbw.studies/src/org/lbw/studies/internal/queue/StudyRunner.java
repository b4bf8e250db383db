package org.lbw.studies.internal.queue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.lbw.runs.internal.store.RunFolderException;
import org.lbw.studies.internal.design.Design;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyFolder;
import org.lbw.studies.internal.folder.StudyRow;
import org.lbw.studies.internal.report.StudyExport;
import org.lbw.studies.internal.slurm.Slurm;

/** Does the runs of a study that are missing from its folder, or out of date, side by side in this process. */
public final class StudyRunner {
    private static final long TICK_MILLISECONDS = 200;

    private final Design design;
    private final Path path;
    private volatile boolean isCancelled;
    private boolean prunes;
    private boolean reruns;

    public StudyRunner(Design design, Path folder) {
        this.design = design;
        this.path = folder;
    }

    /** Lets {@link #run} first remove the runs that belong to no point any more. */
    public StudyRunner pruning(boolean value) {
        prunes = value;
        return this;
    }

    /** Lets {@link #run} do the {@linkplain StoredStudy#stale stale} runs again. */
    public StudyRunner rerunning(boolean value) {
        reruns = value;
        return this;
    }

    /** Starts no more runs, and has those under way write a checkpoint and stop. Any thread may call it. */
    public void cancel() {
        isCancelled = true;
    }

    /**
     * Returns when all runs have ended, and the table and the report are written.
     *
     * @throws RunFolderException if the folder cannot be had
     */
    public StoredStudy run(StudyListener listener) throws IOException {
        try (StudyFolder folder = StudyFolder.take(path)) {
            new Slurm(path).requireIdle(listener::notice);
            if (reruns) {
                folder.replaceStale(design, _ -> false);
            }
            StoredStudy laid = folder.lay(design);
            Ledger ledger = new Ledger(folder, laid, listener);
            List<StudyRow> missing = ledger.missing();
            listener.notice(opening(laid, missing.size()));
            tellOfStrays(folder, laid, listener);
            ledger.tick();
            work(new PointRunner(design, folder, ledger, () -> isCancelled), missing, ledger);
            ledger.tick();
            StoredStudy study = ledger.study();
            folder.save(study);
            StudyExport.intoFolder(study);
            return study;
        }
    }

    private String opening(StoredStudy study, int missing) {
        long runs = study.rows().stream().map(StudyRow::run).distinct().count();
        return missing == 0
                ? "All runs in " + path + (study.stale().isEmpty() ? " are up to date." : " have ended.")
                : "Doing " + missing + (missing == runs ? "" : " of " + runs) + (runs == 1 ? " run in " : " runs in ")
                        + path + ".";
    }

    private void tellOfStrays(StudyFolder folder, StoredStudy study, StudyListener listener) throws IOException {
        int count = prunes ? folder.prune(study) : folder.strays(study).size();
        if (count > 0) {
            String runs =
                    count + (count == 1 ? " earlier run" : " earlier runs") + " with other values, inputs or versions";
            listener.notice(
                    prunes
                            ? "Removed " + runs + "."
                            : "Keeping " + runs + " in " + path.resolve(StoredStudy.RUNS)
                                    + "; --prune removes such runs.");
        }
    }

    private void work(PointRunner runner, List<StudyRow> missing, Ledger ledger) throws IOException {
        AtomicInteger left = new AtomicInteger(missing.size());
        try (ExecutorService workers = Executors.newFixedThreadPool(
                runner.cores(), Thread.ofPlatform().name("lbw study ", 1).factory())) {
            List<Future<Boolean>> tasks = new ArrayList<>();
            for (StudyRow row : missing) {
                tasks.add(workers.submit(() -> {
                    if (!isCancelled) {
                        ledger.ended(runner.run(row, left.get()));
                    }
                    return left.decrementAndGet() > 0;
                }));
            }
            workers.shutdown();
            try {
                while (!hasEnded(workers)) {
                    ledger.tick();
                }
            } catch (IOException | RuntimeException failure) {
                cancel();
                throw failure;
            }
            for (Future<Boolean> task : tasks) {
                if (task.state() == Future.State.FAILED) {
                    throw new IllegalStateException(task.exceptionNow());
                }
            }
        }
    }

    /** An interrupt is not passed on to the runs, because it would close the files that they are writing. */
    private boolean hasEnded(ExecutorService workers) {
        try {
            return workers.awaitTermination(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            cancel();
            return false;
        }
    }
}
