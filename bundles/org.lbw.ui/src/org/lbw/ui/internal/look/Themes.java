package org.lbw.ui.internal.look;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;

/** Switches between the light and the dark theme. The choice is remembered. */
public final class Themes {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    /** Whether the dark theme is on. */
    public static boolean isDark() {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        ITheme theme = engine == null ? null : engine.getActiveTheme();
        return theme != null && theme.getId().startsWith(DARK);
    }

    /** Turns the dark theme on or off. */
    public static void setDark(boolean dark) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        if (engine != null) {
            switchSystemColours(PlatformUI.getWorkbench().getDisplay(), dark);
            engine.setTheme(dark ? DARK : LIGHT, true);
            if (!dark) {
                for (Shell shell : PlatformUI.getWorkbench().getDisplay().getShells()) {
                    forgetColours(shell);
                    engine.applyStyles(shell, true);
                }
            }
        }
    }

    /** On GTK, SWT would keep the colours of the theme before until the next start, and has no public way to read them again. */
    private static void switchSystemColours(Display display, boolean dark) {
        if (SWT.getPlatform().equals("gtk")) {
            display.setDarkThemePreferred(dark);
            try {
                Method read = Display.class.getDeclaredMethod("initializeSystemColors");
                read.setAccessible(true);
                read.invoke(display);
            } catch (ReflectiveOperationException e) {
                ILog.of(Themes.class).warn("Some colours will follow the theme only after a restart.", e);
            }
        }
    }

    /** The light theme leaves most colours to the desktop, and so does not replace those that the dark one has set. */
    private static void forgetColours(Control control) {
        control.setForeground(null);
        control.setBackground(null);
        switch (control) {
            case Link link -> link.setLinkForeground(null);
            case ToolBar bar ->
                Stream.of(bar.getItems()).forEach(item -> {
                    item.setForeground(null);
                    item.setBackground(null);
                });
            case Tree tree -> {
                tree.setHeaderForeground(null);
                tree.setHeaderBackground(null);
            }
            case Table table -> {
                table.setHeaderForeground(null);
                table.setHeaderBackground(null);
            }
            default -> {}
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Themes::forgetColours);
        }
    }
}
