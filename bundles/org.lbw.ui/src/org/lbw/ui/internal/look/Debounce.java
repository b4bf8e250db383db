package org.lbw.ui.internal.look;

import org.eclipse.swt.widgets.Control;

/** Runs an action on the UI thread once a burst of requests has paused. */
public final class Debounce {
    private final Control owner;
    private final int millis;
    private final Runnable action;
    private final Runnable timer = this::flush;
    private boolean pending;

    public Debounce(Control owner, int millis, Runnable action) {
        this.owner = owner;
        this.millis = millis;
        this.action = action;
    }

    /** Asks for the action, putting off one that is already asked for. */
    public void request() {
        pending = true;
        owner.getDisplay().timerExec(millis, timer);
    }

    public boolean isPending() {
        return pending;
    }

    /** Runs the action now, if it is asked for. */
    public void flush() {
        if (pending && !owner.isDisposed()) {
            pending = false;
            action.run();
        }
    }
}
