package org.lbw.ui.live.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;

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

    /** A button that opens a menu below itself. Its tip is off meanwhile, or GTK would show that over the menu. */
    public static Action opening(String text, String icon, Menu menu) {
        menu.addListener(SWT.Hide, _ -> {
            if (menu.getData() instanceof ToolItem item && !item.isDisposed()) {
                item.setToolTipText(text);
            }
        });
        return withIcon(icon, new Action(text) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem item) {
                    Rectangle bounds = item.getBounds();
                    menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
                    item.setToolTipText(null);
                    menu.setData(item);
                }
                menu.setVisible(true);
            }
        });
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
