package org.lbw.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.Named;
import org.lbw.model.internal.edit.Renaming;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.xml.ModelReader;
import org.lbw.model.internal.xml.ModelWriter;
import org.lbw.model.internal.xml.Packages;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.store.RunFiles;
import org.lbw.ui.internal.document.TextFile;
import org.lbw.ui.internal.workspace.Opener;

/** Keeps the cases and studies of the workspace right when a file or a name that they refer to changes. For the UI thread. */
public final class References {
    private static final String STUDY = "lbstudy";

    private References() {}

    /**
     * Makes the paths in a model name the same files as before.
     *
     * @param from where the model's own file was
     * @param to where it is
     * @param moved gives where any other file is that was at some place
     */
    static void repoint(EObject root, Path from, Path to, UnaryOperator<Path> moved) {
        for (Settings.FileUse use : Settings.files(root)) {
            try {
                String path = use.path().strip().replace('\\', '/');
                Path target = moved.apply(from.resolveSibling(path).normalize());
                if (!to.resolveSibling(path).normalize().equals(target) && Files.exists(target)) {
                    Path relative = to.resolveSibling("").relativize(target);
                    use.element().eSet(use.attribute(), relative.toString().replace('\\', '/'));
                }
            } catch (InvalidPathException noPath) {
                // It names no file here either, and the check of its case says so.
            }
        }
    }

    /** Follows files and folders from their old places to their new ones. */
    static void followMoves(Map<Path, Path> moves) {
        Map<Path, Path> back = new HashMap<>();
        moves.forEach((from, to) -> back.put(to, from));
        for (IFile file : models()) {
            Path place = file.getLocation().toPath();
            edit(
                    file,
                    root -> repoint(root, back.getOrDefault(place, place), place, old -> moves.getOrDefault(old, old)));
        }
    }

    /** Gives the new names of a case's elements to the studies of that case. */
    public static void followNames(Path caseFile, Map<Named, String> names) {
        if (names.isEmpty()) {
            return;
        }
        for (IFile file : models()) {
            edit(file, root -> {
                if (!(root instanceof Case)
                        && Settings.files(root).stream()
                                .anyMatch(use -> target(use).equals(caseFile))) {
                    names.forEach((named, name) -> rename(root, named, name));
                }
            });
        }
    }

    private static void rename(EObject study, Named named, String name) {
        Renaming.uses(named, name, study)
                .forEach(use -> Setting.of(use.attribute()).set(use.element(), use.text()));
        for (Settings.FileUse use : Settings.files(study)) {
            Path table = target(use);
            if (Settings.words(use.attribute(), "heads").contains("overrides") && Files.isRegularFile(table)) {
                try {
                    Headings.rename(table, word -> Renaming.inOverride(named, name, word));
                } catch (IOException e) {
                    report(String.valueOf(table.getFileName()), e);
                }
            }
        }
    }

    private static Path target(Settings.FileUse use) {
        return CaseFiles.resolve(use.element(), use.path().strip());
    }

    /** An open file changes in its editor, and is saved unless it had other unsaved edits. */
    private static void edit(IFile file, Consumer<EObject> change) {
        try {
            Optional<ModelEditor> open = editorOf(file);
            if (open.isEmpty()) {
                editClosed(file, change);
                return;
            }
            ModelEditor editor = open.get();
            boolean wasSaved = !editor.isDirty();
            editor.document().change("Follow a Renaming", root -> {
                change.accept(root);
                return null;
            });
            if (wasSaved && editor.isDirty()) {
                editor.doSave(new NullProgressMonitor());
            }
        } catch (InputException unreadable) {
            // What cannot be read in full must not be written. Its editor tells what is wrong with it.
        } catch (IOException | CoreException e) {
            report(file.getName(), e);
        }
    }

    private static void editClosed(IFile file, Consumer<EObject> change) throws IOException, CoreException {
        Path path = file.getLocation().toPath();
        if (!Files.isReadable(path) || Files.size(path) > CaseFiles.MAX_BYTES) {
            return;
        }
        String text = CaseFiles.decode(Files.readAllBytes(path), file.getName());
        EObject root = ModelReader.read(text, rootClass(file), file.getName(), path.getParent());
        String before = ModelWriter.write(root);
        change.accept(root);
        String after = ModelWriter.write(root);
        if (!after.equals(before)) {
            file.write(TextFile.encode(after), true, false, true, null);
        }
    }

    /** This bundle knows a study only as the class that names a case file. */
    private static EClass rootClass(IFile file) {
        return Packages.concreteClasses().stream()
                .filter(type -> STUDY.equals(file.getFileExtension())
                        && Settings.of(type).stream()
                                .anyMatch(setting -> setting.fileExtensions().contains(CaseFiles.EXTENSION)))
                .findFirst()
                .orElse(CasePackage.Literals.CASE);
    }

    private static Optional<ModelEditor> editorOf(IFile file) {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(ModelEditor.class::isInstance)
                .map(ModelEditor.class::cast)
                .filter(editor -> editor.file().equals(file))
                .findFirst();
    }

    /** Those that runs and studies have stored are a record, and stay as they are. */
    private static List<IFile> models() {
        List<IFile> files = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
                if (resource instanceof IFile file
                        && file.getLocation() != null
                        && Arrays.asList(CaseFiles.EXTENSION, STUDY).contains(file.getFileExtension())) {
                    files.add(file);
                }
                return !(resource instanceof IFolder folder
                        && (folder.findMember(RunFiles.SUMMARY) != null || folder.findMember("study.json") != null));
            });
        } catch (CoreException e) {
            report("the cases and studies", e);
        }
        return files;
    }

    private static void report(String what, Exception cause) {
        Opener.report(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Could not give the new name to " + what,
                cause);
    }
}
