package org.lbw.studies.internal.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.model.internal.source.Spelling;
import org.lbw.studies.internal.folder.RowStatus;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyRow;

/** What Slurm has of a study's arrays at one moment. */
record Jobs(List<Batch> batches, Map<String, Task> tasks) {
    /** A task that is in the queue, in squeue's words. */
    record Task(String job, String state, String reason) {}

    /** In any other state a task may yet write to its run. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");

    /** Asks before any run is read, so that a task which ends meanwhile is not taken for a failure. */
    static Jobs ask(Path study, Tools tools) throws IOException {
        List<Batch> batches = Batch.open(study);
        Map<String, Task> tasks = new HashMap<>();
        Map<String, String> namesByCluster = batches.stream()
                .collect(Collectors.groupingBy(
                        batch -> batch.clusters(tools),
                        Collectors.mapping(batch -> batch.manifest().name(), Collectors.joining(","))));
        for (Map.Entry<String, String> names : namesByCluster.entrySet()) {
            ask(names.getKey(), names.getValue(), tools, tasks);
        }
        return new Jobs(batches, tasks);
    }

    private static void ask(String clusters, String names, Tools tools, Map<String, Task> tasks) throws IOException {
        for (String line : tools.runOn(
                clusters,
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--name=" + names,
                "--format=%j|%K|%F|%T|%r")) {
            // Some versions name each cluster in spite of --noheader.
            if (line.startsWith("CLUSTER: ")) {
                continue;
            }
            String[] parts = line.split("\\|", 5);
            if (parts.length < 5) {
                throw new IOException(
                        "squeue has answered " + Spelling.quote(line) + ", which is not what was asked for.");
            }
            if (!ENDED.contains(parts[3])) {
                tasks.put(
                        parts[0] + "|" + parts[1],
                        new Task(label(parts[2] + "_" + parts[1], clusters), parts[3], parts[4]));
            }
        }
    }

    /** A job's number, which means nothing without its cluster. */
    static String label(String job, String cluster) {
        return cluster.isEmpty() ? job : job + " on " + cluster;
    }

    /** The rows with what the queue and the logs add to the run folders. The latest array of a run counts. */
    StoredStudy explain(StoredStudy study) {
        Map<String, UnaryOperator<StudyRow>> changes = new HashMap<>();
        for (Batch batch : batches) {
            for (int i = 0; i < batch.manifest().runs().size(); i++) {
                int index = i;
                changes.put(
                        batch.manifest().runs().get(i),
                        row -> task(batch, index)
                                .map(task -> queued(row, task))
                                .orElseGet(() -> batch.verdict(index, row)));
            }
        }
        return study.map(row -> row.status().isFinal()
                ? row
                : changes.getOrDefault(String.valueOf(row.run().getFileName()), UnaryOperator.identity())
                        .apply(row));
    }

    private static StudyRow queued(StudyRow row, Task task) {
        String why = task.state().toLowerCase(Locale.ROOT)
                + (task.reason().equals("None") ? "" : " (" + task.reason() + ")");
        return row.with(
                task.state().equals("RUNNING") ? RowStatus.RUNNING : RowStatus.QUEUED,
                "job " + task.job() + " is " + why + ".");
    }

    private Optional<Task> task(Batch batch, int index) {
        return Optional.ofNullable(tasks.get(batch.manifest().name() + "|" + index));
    }

    /** The names of the runs of an array that are in the queue. */
    List<String> runs(Batch batch) {
        List<String> runs = batch.manifest().runs();
        return IntStream.range(0, runs.size())
                .filter(index -> task(batch, index).isPresent())
                .mapToObj(runs::get)
                .toList();
    }

    /** Call it once the rows are saved. */
    void closeEnded() throws IOException {
        for (Batch batch : batches) {
            if (runs(batch).isEmpty()) {
                batch.close();
            }
        }
    }
}
