package org.lbw.runs.internal.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.lbw.runs.internal.io.FileErrors;
import org.lbw.runs.internal.run.Run;
import org.lbw.runs.internal.run.Status;
import org.lbw.runs.internal.store.Keeping;
import org.lbw.runs.internal.store.RunFolder;
import org.lbw.runs.internal.store.RunFolderException;
import org.lbw.runs.internal.store.RunRecorder;
import org.lbw.runs.internal.store.StoredRun;
import org.lbw.runs.internal.store.Summary;

/**
 * Where a stored run goes on from. Finding that out changes nothing in its folder.
 *
 * @param checkpoint the latest that is whole; empty if the run never wrote one, and starts again
 * @param warnings about checkpoints that were passed over
 */
public record Resumption(StoredRun stored, Optional<Checkpoint> checkpoint, List<String> warnings) {
    /**
     * Chooses the checkpoint. Hold the folder from before the summary was read.
     *
     * @throws RunFolderException if the run cannot go on
     */
    public static Resumption of(StoredRun stored) throws IOException {
        return of(stored, Checkpoint.Skimmer.ALONE);
    }

    /** The same, with help in checking the checkpoints. */
    public static Resumption of(StoredRun stored, Checkpoint.Skimmer skimmer) throws IOException {
        String again = "lbw run " + stored.caseFile();
        if (stored.summary().is(Status.DIVERGED)) {
            throw new RunFolderException(stored.folder() + " diverged at step "
                    + stored.summary().steps() + ", and would again.\nChange what its log.txt advises, in a new run: "
                    + again + " --set NAME=VALUE");
        }
        if (!stored.summary().setup().keepsFields()) {
            throw new RunFolderException(
                    stored.folder() + " has no checkpoint: it was run with --no-fields.\nStart it again: " + again);
        }
        List<String> faults = new ArrayList<>();
        for (Checkpoint checkpoint : Checkpoint.of(stored.folder())) {
            Optional<String> fault = checkpoint.fault(skimmer);
            if (fault.isEmpty()) {
                return new Resumption(stored, Optional.of(checkpoint), faults);
            }
            faults.add(checkpoint.file() + " cannot be used: " + fault.get() + ".");
            // Going on from an earlier one would delete it.
            if (fault.get().endsWith(Checkpoint.NEWER)) {
                throw new RunFolderException(faults.getLast() + "\nResume the run with that version.");
            }
        }
        if (!faults.isEmpty() || hasEnded(stored.summary())) {
            faults.add(stored.folder() + " has no checkpoint to go on from.\nStart it again: " + again);
            throw new RunFolderException(String.join("\n", faults));
        }
        return new Resumption(
                stored,
                Optional.empty(),
                List.of(stored.folder() + " has no checkpoint yet, so it starts again at step 0."));
    }

    /** Whether a run has reached the end that it was given. */
    public static boolean hasEnded(Summary summary) {
        return summary.is(Status.FINISHED) || summary.is(Status.CONVERGED);
    }

    public long step() {
        return checkpoint.map(Checkpoint::step).orElse(0L);
    }

    /** Brings a run that was just started from the stored case to the checkpoint, and records it from there. */
    public RunRecorder continueWith(Run run, RunFolder folder, Keeping keeping) throws IOException {
        if (checkpoint.isPresent()) {
            restore(run, checkpoint.get());
        }
        for (Checkpoint other : Checkpoint.of(folder.path())) {
            if (other.step() > step()) {
                Files.delete(other.file());
            }
        }
        return RunRecorder.resume(run, folder, keeping, stored.summary(), checkpoint.isPresent());
    }

    private void restore(Run run, Checkpoint from) throws RunFolderException {
        try {
            from.read(run::restore);
        } catch (IOException e) {
            throw new RunFolderException(
                    from.file() + " does not fit " + stored.caseFile() + ": " + FileErrors.reason(e)
                            + ".\nUndo any change to that file, or start a new run from it.",
                    e);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException | ClassCastException e) {
            throw new RunFolderException(
                    from.file()
                            + " holds a state that makes no sense, though its checksum is right.\nDelete it, to go on from the one before.",
                    e);
        }
    }
}
