package org.lbw.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.jspecify.annotations.Nullable;

/** Opens files and folders from anywhere on disk, and says why when it cannot. */
public final class Opener {
    private Opener() {}

    /** Asks for a file and opens it. */
    public static void askForFile(IWorkbenchWindow window) {
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText("Open Case");
        dialog.setFilterExtensions(new String[] {"*.lbm;*.lbstudy", "*"});
        dialog.setFilterNames(new String[] {"Cases and studies", "All files"});
        String name = dialog.open();
        if (name != null) {
            open(window, Path.of(name));
        }
    }

    /** Asks for a folder and shows it as a project. */
    public static void askForFolder(IWorkbenchWindow window) {
        DirectoryDialog dialog = new DirectoryDialog(window.getShell());
        dialog.setText("Open Folder as Project");
        String name = dialog.open();
        if (name != null) {
            open(window, Path.of(name));
        }
    }

    /** Opens a file in its editor, or a folder as a project. */
    public static @Nullable IEditorPart open(IWorkbenchWindow window, Path file) {
        try {
            if (Files.isDirectory(file)) {
                reveal(window, Projects.adopt(file));
                return null;
            }
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString(), null, "there is no such file");
            }
            return open(window, Projects.handle(file));
        } catch (CoreException | IOException e) {
            report(window.getShell(), "Could not open " + file.getFileName(), e);
            return null;
        }
    }

    /** Opens a file of the workspace in its editor. */
    public static @Nullable IEditorPart open(IWorkbenchWindow window, IFile file) throws PartInitException {
        IWorkbenchPage page = Perspectives.simulation(window);
        reveal(window, file);
        return IDE.openEditor(page, file, true);
    }

    /** Selects a resource in the Project Explorer. */
    public static void reveal(IWorkbenchWindow window, IResource resource) {
        if (Perspectives.simulation(window).findView("org.lbw.ui.explorer") instanceof CommonNavigator explorer) {
            explorer.getCommonViewer().refresh();
            explorer.selectReveal(new StructuredSelection(resource));
        }
    }

    /** Tells the user of a failure that is theirs to mend, such as a missing or read-only file. */
    public static void report(Shell shell, String title, Exception cause) {
        MessageDialog.openError(shell, title, title + ".\n\n" + cause.getMessage());
    }
}
