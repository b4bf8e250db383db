package org.lbw.ui.runs.internal.study;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.lbw.model.problem.InputException;
import org.lbw.ui.internal.editor.ModelEditor;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.internal.workspace.Projects;
import org.lbw.ui.runs.internal.support.Background;

/** Makes a study, of a case or from a shipped one, and opens it. */
final class NewStudyWizard extends Wizard {
    private final NewStudyPage page;

    NewStudyWizard(List<Template> templates) {
        setWindowTitle("New Study");
        setDefaultPageImageDescriptor(org.lbw.ui.internal.look.Icons.descriptor("logo-large"));
        IEditorPart front = Background.window().getActivePage().getActiveEditor();
        page = new NewStudyPage(
                templates, front instanceof ModelEditor editor ? Optional.of(editor.file()) : Optional.empty());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(page.target());
            IProject project = Projects.ensure(file.getProject().getName());
            Files.createDirectories(file.getParent().getLocation().toPath());
            page.template().orElseThrow().writeTo(file.getLocation().toPath(), page.variation());
            (file.getParent().exists() ? file.getParent() : project)
                    .refreshLocal(file.getParent().exists() ? IResource.DEPTH_ONE : IResource.DEPTH_INFINITE, null);
            Opener.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], file);
            return true;
        } catch (FileAlreadyExistsException e) {
            page.setErrorMessage(e.getFile() + " is in the way. Choose another folder.");
        } catch (IOException | InputException e) {
            page.setErrorMessage("The study could not be written: " + Background.describe(e));
        } catch (CoreException e) {
            page.setErrorMessage("The study could not be written: " + e.getMessage());
        }
        return false;
    }
}
