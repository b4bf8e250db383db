package org.lbw.ui.internal.app;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.look.Themes;
import org.lbw.ui.internal.manual.ManualWindow;
import org.lbw.ui.internal.wizards.JobWizard;
import org.lbw.ui.internal.wizards.NewCaseWizard;
import org.lbw.ui.internal.wizards.NewProjectWizard;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.internal.workspace.Perspectives;
import org.lbw.ui.live.internal.shelf.Views;

/** Carries out the commands that concern the window as a whole. */
public final class WindowHandler extends AbstractHandler implements IElementUpdater, IExecutableExtension {
    private static final String ENLARGE = "org.lbw.ui.enlargeField";
    private static final String DARK = "org.lbw.ui.darkTheme";

    private String command = "";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        switch (event.getCommand().getId()) {
            case "org.lbw.ui.welcome" -> Perspectives.toggleWelcome(window);
            case "org.lbw.ui.newCase" -> run(window, new NewCaseWizard());
            case "org.lbw.ui.setUp" -> JobWizard.open(window, Optional.empty());
            case "org.lbw.ui.newProject" -> run(window, new NewProjectWizard());
            case "org.lbw.ui.open" -> Opener.askForFile(window);
            case "org.lbw.ui.openFolder" -> Opener.askForFolder(window);
            case "org.lbw.ui.manual" -> ManualWindow.open(window, "");
            case "org.lbw.ui.tutorial" -> ManualWindow.open(window, "docs/tutorial.md");
            case "org.lbw.ui.about" -> new AboutDialog(window.getShell()).open();
            case "org.lbw.ui.resetLayout" -> {
                boolean isWatching = Perspectives.current(window).equals(Perspectives.WATCHING);
                (isWatching ? window.getActivePage() : Perspectives.simulation(window)).resetPerspective();
            }
            case "org.lbw.ui.switchLayout" -> Perspectives.toggleWatching(window);
            case ENLARGE -> {
                Views.enlargesField(!Views.enlargesField());
                window.getService(ICommandService.class).refreshElements(ENLARGE, null);
            }
            case DARK -> {
                Themes.setDark(!Themes.isDark());
                window.getService(ICommandService.class).refreshElements(DARK, null);
            }
            default ->
                throw new ExecutionException(
                        "Not a window command: " + event.getCommand().getId());
        }
        return null;
    }

    private static void run(IWorkbenchWindow window, INewWizard wizard) {
        wizard.init(
                window.getWorkbench(),
                window.getSelectionService().getSelection() instanceof IStructuredSelection selection
                        ? selection
                        : StructuredSelection.EMPTY);
        new WizardDialog(window.getShell(), wizard).open();
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        command = String.valueOf(element.getAttribute("id"));
    }

    /** Only two of the commands have check items, and the others ignore this. */
    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(command.equals(DARK) ? Themes.isDark() : Views.enlargesField());
    }
}
