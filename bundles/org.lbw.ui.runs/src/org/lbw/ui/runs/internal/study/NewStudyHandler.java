package org.lbw.ui.runs.internal.study;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.runs.internal.support.Background;

/** Opens the wizard for a new study. */
public final class NewStudyHandler extends AbstractHandler {
    public static void open() {
        try {
            new WizardDialog(Background.shell(), new NewStudyWizard(Template.all())).open();
        } catch (CoreException e) {
            Opener.report(Background.shell(), "Could not list the cases", e);
        }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        open();
        return null;
    }
}
