package org.lbw.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.lbw.model.problem.InputException;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.workspace.Projects;

/** Makes a case, empty or from an example, and opens it. */
public final class NewCaseWizard extends Wizard implements INewWizard {
    private final NewCasePage page = new NewCasePage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Case");
        setDefaultPageImageDescriptor(Icons.descriptor("logo-large"));
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        if (selected != null && !selected.getProject().getName().equals(Projects.ELSEWHERE)) {
            page.proposeFolder((selected instanceof IContainer ? selected : selected.getParent()).getFullPath());
        }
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
            if (!file.getParent().exists()) {
                Files.createDirectories(file.getParent().getLocation().toPath());
                project.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
            page.template().orElseThrow().open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], file);
            return true;
        } catch (IOException | CoreException | InputException e) {
            page.setErrorMessage("The case could not be written: " + e.getMessage());
            return false;
        }
    }
}
