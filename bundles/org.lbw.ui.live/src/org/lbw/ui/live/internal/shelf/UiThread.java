package org.lbw.ui.live.internal.shelf;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Runs a task there soon, unless the workbench has gone. */
    public static void later(Runnable task) {
        if (PlatformUI.isWorkbenchRunning()) {
            try {
                PlatformUI.getWorkbench().getDisplay().asyncExec(task);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        }
    }
}
