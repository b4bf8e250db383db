package org.lbw.ui.runs.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lbw.runs.internal.store.RunFolder;
import org.lbw.studies.internal.design.Design;
import org.lbw.studies.internal.design.StudyCheck;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.model.Study;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.project.RunIndex;

/**
 * A study to run, and the folder that it goes into.
 *
 * @param study gives a private copy, on any thread; an {@link InputException} if it cannot be read
 */
public record Order(String name, Supplier<Study> study, Path folder) {
    /** The study as its file has it. */
    public static Order ofFile(Path file, Path folder) {
        return new Order(String.valueOf(file.getFileName()), () -> StudyFiles.read(file), folder);
    }

    /** Where a study has been run before, or else {@code runs/NAME} beside it, as on the command line. */
    static Path folderOf(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path usual = file.resolveSibling("runs").resolve(RunFolder.plainName(stem));
        List<Path> earlier = RunIndex.groups().stream()
                .filter(group -> group.study()
                        .flatMap(RunGroup.OfStudy::source)
                        .filter(file::equals)
                        .isPresent())
                .map(RunGroup::folder)
                .toList();
        return earlier.isEmpty() || earlier.contains(usual) ? usual : earlier.getFirst();
    }

    Design design() {
        return StudyCheck.of(study.get()).require();
    }
}
