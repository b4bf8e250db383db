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
     * Whether the run can go on from there. If not, the folder is made ready for a new start: a damaged run is moved
     * aside, and one that kept no checkpoints is cleared.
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
                Resumption.of(stored);
                CaseFiles.read(stored.caseFile());
                return true;
            }
        } catch (RunFolderException | InputException damaged) {
            Path aside = freeName(run);
            Files.move(run, aside);
            notices.accept(
                    String.valueOf(damaged.getMessage()).lines().findFirst().orElse("")
                            + " The run starts again; what it had written is in " + aside + ".");
            return false;
        }
        RunFolder.create(run, true).close();
        return false;
    }

    private static Path freeName(Path run) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> run.resolveSibling(run.getFileName() + ".damaged-" + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }
}
