package org.lbw.ui.runs.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.store.RunFiles;
import org.lbw.studies.internal.design.ShippedStudy;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.model.Study;
import org.lbw.studies.internal.model.Values;
import org.lbw.ui.runs.internal.support.Background;

/** What a new study starts from. */
sealed interface Template {
    String group();

    String title();

    String description();

    /** The name to propose for the file, without its extension. */
    String stem();

    /** Writes a new file, and those that it needs. Only a study of a case takes the variation; without one it varies the seed. */
    void writeTo(Path file, Optional<Values> variation) throws IOException;

    /** The cases of the open projects, but for those that runs have stored, and then the shipped studies. */
    static List<Template> all() throws CoreException {
        List<Template> all = new ArrayList<>();
        ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
            if (resource instanceof IFile file
                    && CaseFiles.EXTENSION.equals(file.getFileExtension())
                    && file.getLocation() != null) {
                all.add(new OfCase(file));
            }
            return !(resource instanceof IFolder folder
                    && (folder.findMember(RunFiles.SUMMARY) != null || folder.findMember("study.json") != null));
        });
        for (ShippedStudy shipped : ShippedStudy.all()) {
            try {
                Study study = shipped.read();
                all.add(new Shipped(
                        shipped,
                        Objects.requireNonNullElse(study.getTitle(), shipped.name()),
                        Objects.requireNonNullElse(study.getDescription(), "")));
            } catch (InputException broken) {
                all.add(new Shipped(shipped, shipped.name(), Background.describe(broken)));
            }
        }
        return all;
    }

    /** A study of one of the user's cases. */
    record OfCase(IFile file) implements Template {
        @Override
        public String group() {
            return "A study of one of your cases";
        }

        @Override
        public String title() {
            return file.getFullPath().makeRelative().toString();
        }

        @Override
        public String description() {
            return "Runs " + file.getName()
                    + " once for each value. In the editor you can add more parameters, ranges, samples or seeds.";
        }

        @Override
        public String stem() {
            return file.getName().replaceFirst("\\.[^.]*$", "") + "-study";
        }

        @Override
        public void writeTo(Path target, Optional<Values> variation) throws IOException {
            Path source = file.getLocation().toPath();
            Path folder = Objects.requireNonNull(target.getParent());
            Path path = Objects.equals(source.getRoot(), folder.getRoot()) ? folder.relativize(source) : source;
            Files.writeString(
                    target,
                    StudyFiles.text(
                            StudyFiles.starter(path.toString().replace('\\', '/'), CaseFiles.read(source), variation)),
                    StandardOpenOption.CREATE_NEW);
        }
    }

    /** A copy of a study that a bundle ships. */
    record Shipped(ShippedStudy study, String title, String description) implements Template {
        @Override
        public String group() {
            return "Shipped studies";
        }

        @Override
        public String stem() {
            return study.name();
        }

        @Override
        public void writeTo(Path file, Optional<Values> variation) throws IOException {
            study.writeTo(file);
        }
    }
}
