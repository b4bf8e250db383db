package org.lbw.studies.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.checkpoint.Resumption;
import org.lbw.runs.internal.store.RunFolder;
import org.lbw.runs.internal.store.RunFolderException;
import org.lbw.runs.internal.store.StoredRun;

/** Deals with what an earlier attempt has left in a run's folder. */
public final class Leftovers {
    private Leftovers() {}

    /**
     * Whether the run can go on from there. If not, the folder is made ready for a new start: a damaged or edited run is moved
     * aside, and one that has no checkpoint is cleared.
     *
     * @throws RunFolderException if another process is writing the run
     */
    public static boolean canResume(Path run, Consumer<String> notices) throws IOException {
        RunFolder.requireFree(run, true);
        if (!StoredRun.isRun(run)) {
            return false;
        }
        try {
            StoredRun stored = StoredRun.open(run);
            if (stored.summary().setup().keepsFields()) {
                Resumption resumption = Resumption.of(stored, false);
                CaseFiles.read(stored.caseFile());
                // Without a checkpoint, the study's case is the one to start from, and not the folder's.
                if (resumption.checkpoint().isPresent()) {
                    return true;
                }
            }
        } catch (RunFolderException | InputException damaged) {
            Path aside = moveAside(run, "damaged");
            notices.accept(
                    String.valueOf(damaged.getMessage()).lines().findFirst().orElse("")
                            + " The run starts again; what it had written is in " + aside + ".");
            return false;
        }
        RunFolder.create(run, true).close();
        return false;
    }

    /** Renames a run's folder to {@code NAME.WORD-1}, or the next free number. */
    static Path moveAside(Path run, String word) throws IOException {
        return Files.move(
                run,
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> run.resolveSibling(run.getFileName() + "." + word + "-" + number))
                        .filter(Files::notExists)
                        .findFirst()
                        .orElseThrow());
    }
}
