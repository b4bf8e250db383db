package org.lbw.ui.internal.wizards;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.internal.workspace.Projects;

/** Makes a project: a plain folder for cases and their runs. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Project");
        setDefaultPageImageDescriptor(Icons.descriptor("logo-large"));
        page.setTitle("New Project");
        page.setDescription("A project is a plain folder for cases and their runs. Move it, zip it or keep it in git.");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IProject project =
                    Projects.ensure(page.getProjectName(), page.useDefaults() ? null : Path.of(page.getLocationURI()));
            Opener.reveal(PlatformUI.getWorkbench().getWorkbenchWindows()[0], project);
            return true;
        } catch (CoreException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
