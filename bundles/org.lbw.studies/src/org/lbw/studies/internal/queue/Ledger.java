package org.lbw.studies.internal.queue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.lbw.model.problem.Problem;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyFolder;
import org.lbw.studies.internal.folder.StudyRow;

/** The rows of a running study. It tells the listener of changes, and keeps the study's files up to date. */
final class Ledger {
    private static final long LEAST_SAVE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** Saving a large study takes no more than one part in so many of the time. */
    private static final int WORK_PER_SAVE = 50;

    /** Until so much of a run is done, the start-up would make the time left far too long. */
    private static final double TELLING_PART = 0.2;

    private static final int MOST_WARNINGS = 5;

    private final StudyFolder folder;
    private final StoredStudy laid;
    private final StudyListener listener;
    private final Map<Path, StudyRow> rows = new LinkedHashMap<>();
    private final Map<Path, Double> running = new HashMap<>();
    private final Set<String> warnings = new HashSet<>();
    private final long begun = System.nanoTime();
    private final long doneBefore;
    private long saveDue = begun;
    private boolean isChanged = true;

    Ledger(StudyFolder folder, StoredStudy laid, StudyListener listener) {
        this.folder = folder;
        this.laid = laid;
        this.listener = listener;
        laid.rows().forEach(row -> rows.putIfAbsent(row.run(), row));
        doneBefore =
                rows.values().stream().filter(row -> row.status().isFinal()).count();
    }

    /** One row for each run that is still to do. */
    synchronized List<StudyRow> missing() {
        return rows.values().stream().filter(row -> !row.status().isFinal()).toList();
    }

    synchronized void advanced(Path run, double fraction) {
        running.put(run, fraction);
    }

    synchronized void ended(StudyRow row) {
        running.remove(row.run());
        rows.put(row.run(), row);
        isChanged = true;
        listener.ended(row);
    }

    synchronized void notice(String text) {
        listener.notice(text);
    }

    /** The runs of a study tend to warn alike, and each has all its own warnings in its log. */
    synchronized void warn(StudyRow row, Problem warning) {
        if (warnings.size() < MOST_WARNINGS && warnings.add(warning.cause().replaceAll("[\\d.]+", ""))) {
            listener.notice(row.label() + ": " + warning.message());
        }
    }

    synchronized StoredStudy study() {
        return laid.map(point -> {
            StudyRow row = rows.getOrDefault(point.run(), point);
            return new StudyRow(point.values(), row.status(), row.reason(), row.run(), row.summary());
        });
    }

    synchronized void tick() throws IOException {
        long now = System.nanoTime();
        if (isChanged && now - saveDue >= 0) {
            folder.save(study());
            isChanged = false;
            saveDue = now + Math.max(LEAST_SAVE_NANOS, WORK_PER_SAVE * (System.nanoTime() - now));
        }
        int failed = (int)
                rows.values().stream().filter(row -> row.status().isFailure()).count();
        int done = failed
                + (int) rows.values().stream()
                        .filter(row -> row.status().isDone())
                        .count();
        double reached = done
                + running.values().stream().mapToDouble(Double::doubleValue).sum();
        double left = reached - doneBefore > TELLING_PART
                ? (now - begun) / 1e9 * (rows.size() - reached) / (reached - doneBefore)
                : Double.NaN;
        listener.progress(new StudyProgress(rows.size(), done, failed, running.size(), reached / rows.size(), left));
    }
}
