package org.lbw.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.source.Spelling;
import org.lbw.render.internal.figure.Sheet;
import org.lbw.runs.export.Frame;
import org.lbw.runs.internal.export.ExportFormat;
import org.lbw.runs.internal.export.Selection;
import org.lbw.runs.internal.run.Status;
import org.lbw.runs.internal.store.FrameIndex;
import org.lbw.runs.internal.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a run's last state as .csv, .npy, .vti or .png.", sortOptions = false)
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RUN", description = "A run folder.")
    private Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to write; its extension chooses the format.")
    private Path file = Path.of("");

    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "Just this field or component. By default all, or for a picture the one that the case shows.")
    private @Nullable String field;

    @Option(
            names = "--step",
            paramLabel = "N",
            converter = Counts.Steps.class,
            description = "The frame of this step, in place of the last.")
    private @Nullable Long step;

    @Override
    public Integer call() throws IOException {
        StoredRun run = StoredRun.open(folder);
        ExportFormat format = ExportFormat.of(file)
                .orElseThrow(() -> new BadInput(file + ": no format goes by that name.\nEnd it in one of: "
                        + Spelling.list(ExportFormat.all().stream()
                                .map(ExportFormat::extension)
                                .toList()) + "."));
        Frame whole = step == null ? run.lastFrame() : frameAt(run, step);
        Frame frame = field == null ? whole : select(whole, field);
        if (Files.isDirectory(file) || run.owns(file)) {
            throw new BadInput(file + (Files.isDirectory(file) ? " is a folder." : " is a part of the run.")
                    + "\nChoose another name.");
        }
        makeFolderFor(file);
        format.write(frame, file);
        if (".png".equals(format.extension()) && !Sheet.hasFonts()) {
            terminal()
                    .warn("the picture has no text, for want of a font. Install fontconfig and a font such as DejaVu.");
        }
        long written = frame.info().moment().step();
        if (run.summary().is(Status.DIVERGED) && written == run.summary().steps()) {
            terminal().warn("this is the state in which the run diverged.");
        } else if (step == null && written < run.summary().steps()) {
            terminal()
                    .warn("the run has reached step " + run.summary().steps() + ", but has no later frame than this.");
        }
        out().println("Wrote step " + written + " to " + file);
        return ExitStatus.DONE;
    }

    private Frame frameAt(StoredRun run, long wanted) throws IOException {
        List<FrameIndex.Entry> frames = run.frames();
        if (frames.isEmpty()) {
            return run.lastFrame();
        }
        FrameIndex.Entry nearest =
                Collections.min(frames, Comparator.comparingLong(entry -> Math.abs(entry.step() - wanted)));
        if (nearest.step() != wanted) {
            throw new BadInput(folder + " has no frame of step " + wanted + ".\nThe nearest is that of step "
                    + nearest.step() + ".");
        }
        return run.frame(nearest);
    }

    private Frame select(Frame frame, String name) {
        return Selection.of(frame, name)
                .orElseThrow(() -> new BadInput(folder + " has no field " + Spelling.quote(name) + ".\n"
                        + Spelling.advice(name, Selection.names(frame.info()))));
    }
}
