package org.lbw.ui.internal.workspace;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.CreateFolderAction;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;

/** New, Open and Refresh in the Project Explorer. */
public final class ExplorerActions extends CommonActionProvider {
    private final Action open = new Action("&Open") {
        @Override
        public void run() {
            for (IFile file : files()) {
                try {
                    Opener.open(window(), file);
                } catch (PartInitException e) {
                    Opener.report(window().getShell(), "Could not open " + file.getName(), e);
                }
            }
        }
    };

    @Override
    public void fillActionBars(IActionBars bars) {
        bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open);
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        for (String command : List.of("org.lbw.ui.newCase", "org.lbw.ui.newProject", "org.lbw.ui.openFolder")) {
            menu.appendToGroup(
                    ICommonMenuConstants.GROUP_NEW,
                    new CommandContributionItem(new CommandContributionItemParameter(
                            window(), null, command, CommandContributionItem.STYLE_PUSH)));
        }
        IStructuredSelection selection = selection();
        if (selection.size() == 1 && selection.getFirstElement() instanceof IContainer) {
            CreateFolderAction folder = new CreateFolderAction(window());
            folder.setText("New Folder…");
            folder.selectionChanged(selection);
            menu.appendToGroup(ICommonMenuConstants.GROUP_NEW, folder);
        }
        if (!files().isEmpty()) {
            menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open);
        }
        RefreshAction refresh = new RefreshAction(window());
        refresh.selectionChanged(selection);
        menu.appendToGroup(ICommonMenuConstants.GROUP_ADDITIONS, refresh);
    }

    private IStructuredSelection selection() {
        return getActionSite().getStructuredViewer().getStructuredSelection();
    }

    private List<IFile> files() {
        return Stream.of(selection().toArray())
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .toList();
    }

    private IWorkbenchWindow window() {
        return ((ICommonViewerWorkbenchSite) getActionSite().getViewSite()).getWorkbenchWindow();
    }
}
