package org.lbw.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lbw.ui.internal.workspace.Perspectives;

/** The welcome page alone, filling the window. */
public final class WelcomePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(Perspectives.WELCOME_VIEW, false, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
    }
}
