package org.lbw.ui.internal.app;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;
import org.lbw.ui.internal.workspace.Perspectives;

/** A menu item for each view: those of the platform's that have a use here, and all that others contribute. */
final class ViewsMenu extends CompoundContributionItem {
    private static final Set<String> FROM_PLATFORM = Set.of(IPageLayout.ID_PROGRESS_VIEW);

    private final IWorkbenchWindow window;

    ViewsMenu(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(window.getWorkbench().getViewRegistry().getViews())
                .filter(view ->
                        FROM_PLATFORM.contains(view.getId()) || !view.getId().startsWith("org.eclipse."))
                .filter(view -> !view.getId().equals(Perspectives.WELCOME_VIEW))
                .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                .map(this::item)
                .toArray(IContributionItem[]::new);
    }

    private IContributionItem item(IViewDescriptor view) {
        return new ActionContributionItem(new Action(view.getLabel(), view.getImageDescriptor()) {
            @Override
            public void run() {
                Perspectives.showView(window, view.getId());
            }
        });
    }
}
