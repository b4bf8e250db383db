package org.lbw.ui.runs.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lbw.runs.internal.store.RunFiles;
import org.lbw.runs.internal.store.RunFolder;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyFolder;
import org.lbw.studies.internal.slurm.Slurm;

/** Deletes runs. */
public final class Removal {
    private Removal() {}

    /**
     * Deletes what a run has written, and its note. The folder goes too, unless the user has put other files there.
     *
     * @return whether the folder is gone
     * @throws IOException also if a process is writing the run
     */
    public static boolean delete(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return true;
        }
        // Taking the folder for a new run clears it of the old one, under the lock that keeps writers out.
        try (RunFolder _ = RunFolder.create(folder, true)) {
            for (String name : List.of(RunFiles.CASE, RunFiles.CASE_COPY, RunFiles.INPUTS, Notes.FILE)) {
                deleteTree(folder.resolve(name));
            }
        }
        Files.deleteIfExists(folder.resolve(".lock"));
        return folder.toFile().delete();
    }

    /** Deletes what a study has written beside its runs, which must be gone. Other files stay, and so their folder. */
    public static void deleteStudy(Path folder) throws IOException {
        try (StudyFolder held = StudyFolder.take(folder)) {
            new Slurm(folder).requireIdle(_ -> {});
            if (!StudyFolder.list(folder.resolve(StoredStudy.RUNS)).isEmpty()) {
                throw new IOException(
                        folder + " stays, because its folder " + StoredStudy.RUNS + " still holds something.");
            }
            held.prune(StoredStudy.open(folder));
            for (String name : List.of(
                    StoredStudy.RESULTS,
                    StoredStudy.CONVERGENCE,
                    StoredStudy.REPORT,
                    StoredStudy.SLURM,
                    "study.json")) {
                deleteTree(folder.resolve(name));
            }
        }
        // Of folders, this takes only the empty ones.
        Stream.of(StoredStudy.RUNS, RunFiles.INPUTS, ".lock", "")
                .forEach(name -> folder.resolve(name).toFile().delete());
    }

    /** Links are removed, never followed. */
    private static void deleteTree(Path top) throws IOException {
        if (Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(top)) {
                for (Path path : all.toList().reversed()) {
                    Files.delete(path);
                }
            }
        }
    }
}
