package org.lbw.ui.internal.app;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;
import org.lbw.ui.internal.workspace.Projects;
import org.osgi.framework.FrameworkUtil;

/** Says what this program is, and which versions a bug report should name. */
final class AboutDialog extends Dialog {
    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("About " + Advisor.NAME);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 20)
                .spacing(20, 8)
                .applyTo(area);
        Label logo = new Label(area, SWT.NONE);
        logo.setImage(Icons.image("logo-large"));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 3)
                .applyTo(logo);
        Label name = new Label(area, SWT.NONE);
        name.setText(Advisor.NAME);
        name.setFont(Look.font(SWT.BOLD, 6));
        new Label(area, SWT.NONE).setText("Set up, run, watch and steer lattice-Boltzmann simulations.");
        Tone.QUIET.on(new Label(area, SWT.NONE)).setText(versions());
        return area;
    }

    private static String versions() {
        return "Version " + FrameworkUtil.getBundle(AboutDialog.class).getVersion()
                + "\nJava " + Runtime.version() + " on " + System.getProperty("os.name") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores"
                + "\nBuilt on the Eclipse Platform, EMF and SWTChart"
                + "\nWorkspace: " + Look.literal(Projects.workspaceFolder().toString());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
}
