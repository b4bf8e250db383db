package org.lbw.releng.workbench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.console.ConsoleLauncherToolProvider;

/**
 * Once the workbench is up, runs JUnit on the UI thread and ends the JVM with JUnit's status. The system property
 * {@code lbw.junit} names a file of arguments for JUnit's console launcher, one a line.
 */
public final class RunTests implements IStartup {
    @Override
    public void earlyStartup() {
        // A modal error dialog would wait for ever. The errors still reach the log.
        ErrorDialog.AUTOMATED_MODE = true;
        SafeRunnable.setIgnoreErrors(true);
        PlatformUI.getWorkbench().getDisplay().asyncExec(RunTests::run);
    }

    private static void run() {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        int status = 1;
        try {
            Thread.currentThread().setContextClassLoader(RunTests.class.getClassLoader());
            List<String> arguments = Files.readAllLines(Path.of(System.getProperty("lbw.junit", "")));
            status = new ConsoleLauncherToolProvider().run(out, out, arguments.toArray(String[]::new));
        } catch (IOException | RuntimeException | LinkageError e) {
            e.printStackTrace(out);
        } finally {
            out.flush();
            // Closing the workbench instead could ask about unsaved editors.
            Runtime.getRuntime().halt(status);
        }
    }
}
