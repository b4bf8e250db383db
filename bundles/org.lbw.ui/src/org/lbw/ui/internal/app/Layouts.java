package org.lbw.ui.internal.app;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.cases.CaseEditor;
import org.lbw.ui.internal.editor.ModelEditor;
import org.lbw.ui.internal.workspace.Perspectives;
import org.lbw.ui.live.internal.shelf.UiThread;

/** Keeps a window's layouts and commands in step with what the user does. */
final class Layouts extends PerspectiveAdapter implements IPartListener2 {
    private final IWorkbenchWindow window;
    private final RunFront runFront = new RunFront();
    private @Nullable IWorkbenchPartReference front;

    private Layouts(IWorkbenchWindow window) {
        this.window = window;
    }

    static void follow(IWorkbenchWindow window) {
        Layouts layouts = new Layouts(window);
        window.addPerspectiveListener(layouts);
        window.getPartService().addPartListener(layouts);
        window.getService(IHandlerService.class).activateHandler("org.lbw.ui.run", layouts.runFront);
        // Neither a run nor a comparison outlasts the session whose layout was restored.
        if (!Perspectives.isWelcome(window)) {
            Perspectives.simulation(window);
        }
    }

    @Override
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        runFront.setEnabled(null);
        Shell shell = window.getShell();
        shell.getDisplay().asyncExec(() -> placeToolBars(shell));
    }

    /** Without the editing layout a case or study has no Properties view. */
    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            front = part;
            String layout = Perspectives.current(window);
            if (layout.equals(Perspectives.WATCHING)) {
                window.getActivePage().setEditorAreaVisible(false);
                Perspectives.simulation(window);
            } else if (layout.equals(Perspectives.EDITORS) && part.getPart(false) instanceof ModelEditor) {
                // Later, so that an editor which is being closed can still tell that it had the window.
                UiThread.later(() -> Perspectives.simulation(window));
            }
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part == front) {
            front = null;
            runFront.setEnabled(null);
        }
    }

    /** While its perspective is hidden, a stack of views may wrap its tool bar over the view. Only a resize undoes that. */
    private static void placeToolBars(Control control) {
        if (control instanceof Composite parent && !parent.isDisposed()) {
            if (parent instanceof CTabFolder stack) {
                Point size = stack.getSize();
                stack.setSize(size.x + 1, size.y);
                stack.setSize(size);
            } else {
                Stream.of(parent.getChildren()).forEach(Layouts::placeToolBars);
            }
        }
    }

    /** Runs the case that was in front while a run is being watched, when the platform knows of no active editor. */
    private final class RunFront extends AbstractHandler {
        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(editor().isPresent());
        }

        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            editor().ifPresent(CaseEditor::run);
            return null;
        }

        private Optional<CaseEditor> editor() {
            return Optional.ofNullable(front)
                    .filter(_ -> Perspectives.current(window).equals(Perspectives.WATCHING))
                    .map(part -> part.getPart(false) instanceof CaseEditor editor ? editor : null);
        }
    }
}
