package org.lbw.ui.internal.workspace;

import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;

/** Moves between the welcome page and the working layout. */
public final class Perspectives {
    public static final String SIMULATION = "org.lbw.ui.perspective";
    public static final String WELCOME = "org.lbw.ui.perspective.welcome";
    public static final String WELCOME_VIEW = "org.lbw.ui.gallery";
    public static final String PROPERTIES_VIEW = "org.lbw.ui.properties";

    private Perspectives() {}

    /** Leaves the welcome page, if it is showing, and returns the window's page. */
    public static IWorkbenchPage simulation(IWorkbenchWindow window) {
        if (isWelcome(window)) {
            show(window, SIMULATION);
        }
        return window.getActivePage();
    }

    /** Shows the welcome page, or leaves it. */
    public static void toggleWelcome(IWorkbenchWindow window) {
        show(window, isWelcome(window) ? SIMULATION : WELCOME);
    }

    /** Whether the welcome page is showing. */
    public static boolean isWelcome(IWorkbenchWindow window) {
        IPerspectiveDescriptor current = window.getActivePage().getPerspective();
        return current != null && WELCOME.equals(current.getId());
    }

    /** Opens and activates a view in the working layout. */
    public static @Nullable IViewPart showView(IWorkbenchWindow window, String id) {
        try {
            return simulation(window).showView(id);
        } catch (PartInitException e) {
            Opener.report(window.getShell(), "The view could not be opened", e);
            return null;
        }
    }

    private static void show(IWorkbenchWindow window, String id) {
        window.getActivePage()
                .setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        Shell shell = window.getShell();
        shell.getDisplay().asyncExec(() -> placeToolBars(shell));
    }

    /** While its perspective is hidden, a stack of views may wrap its tool bar over the view. Only a resize undoes that. */
    private static void placeToolBars(Control control) {
        if (control instanceof Composite parent && !parent.isDisposed()) {
            if (parent instanceof CTabFolder stack) {
                Point size = stack.getSize();
                stack.setSize(size.x + 1, size.y);
                stack.setSize(size);
            } else {
                Stream.of(parent.getChildren()).forEach(Perspectives::placeToolBars);
            }
        }
    }
}
