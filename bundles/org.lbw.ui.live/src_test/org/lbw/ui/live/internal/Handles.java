package org.lbw.ui.live.internal;

import java.util.Arrays;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Counts the graphics handles that are made from now on and not yet freed, and all widgets. */
public final class Handles implements AutoCloseable {
    private final Display display = Display.getCurrent();

    public Handles() {
        display.setTracking(true);
    }

    public long count() {
        long graphics = Arrays.stream(display.getDeviceData().objects)
                .filter(object -> object != null && !(object instanceof Color))
                .count();
        return graphics
                + Arrays.stream(display.getShells())
                        .mapToLong(shell -> Workbench.find(shell, Control.class).size())
                        .sum();
    }

    @Override
    public void close() {
        display.setTracking(false);
    }
}
