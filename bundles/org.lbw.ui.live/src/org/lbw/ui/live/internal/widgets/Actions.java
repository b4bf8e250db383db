package org.lbw.ui.live.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Actions from lambdas. */
public final class Actions {
    private Actions() {}

    public static Action push(String text, Runnable task) {
        return of(text, IAction.AS_PUSH_BUTTON, _ -> task.run());
    }

    public static Action check(String text, boolean checked, Consumer<Boolean> task) {
        Action action = of(text, IAction.AS_CHECK_BOX, self -> task.accept(self.isChecked()));
        action.setChecked(checked);
        return action;
    }

    public static Action radio(String text, boolean checked, Runnable task) {
        Action action = of(text, IAction.AS_RADIO_BUTTON, self -> {
            if (self.isChecked()) {
                task.run();
            }
        });
        action.setChecked(checked);
        return action;
    }

    public static Action withIcon(String icon, Action action) {
        action.setImageDescriptor(Icons.named(icon));
        return action;
    }

    public static Action enabledIf(boolean enabled, Action action) {
        action.setEnabled(enabled);
        return action;
    }

    /** A menu that is filled afresh whenever it opens, and is disposed with a control. */
    public static Menu menu(Control owner, IMenuListener filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler);
        owner.addDisposeListener(_ -> manager.dispose());
        return manager.createContextMenu(owner);
    }

    /** A button that opens a menu at the pointer. */
    public static Action opening(String text, String icon, Menu menu) {
        return withIcon(icon, push(text, () -> menu.setVisible(true)));
    }

    private static Action of(String text, int style, Consumer<Action> task) {
        return new Action(text, style) {
            @Override
            public void run() {
                task.accept(this);
            }
        };
    }
}
