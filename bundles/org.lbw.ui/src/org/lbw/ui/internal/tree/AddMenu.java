package org.lbw.ui.internal.tree;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.lbw.model.internal.settings.Settings;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Slot;
import org.lbw.ui.internal.document.StructureEdits;
import org.lbw.ui.internal.look.Icons;

/** Fills a menu with everything that can be added near the selection, nearest first. */
public final class AddMenu {
    private AddMenu() {}

    static void fill(IMenuManager menu, ModelDocument document) {
        EObject owner = null;
        for (Slot slot : Slot.around(document.selection().getFirst(), document)) {
            List<EClass> types = slot.types();
            if (!slot.hasRoom() || types.isEmpty()) {
                continue;
            }
            if (slot.owner() != owner) {
                menu.add(new Separator());
                owner = slot.owner();
            }
            if (types.size() == 1) {
                fill(menu, document, slot);
            } else {
                String icon = document.dialect().icon(slot.feature().getEReferenceType());
                MenuManager choices = new MenuManager(Labels.of(slot.feature()), Icons.descriptor(icon), null);
                fill(choices, document, slot);
                menu.add(choices);
            }
        }
    }

    /** Adds an item for each class that fits a slot. */
    public static void fill(IMenuManager menu, ModelDocument document, Slot slot) {
        for (EClass type : slot.types()) {
            Action add = new Action(
                    Labels.of(type), Icons.descriptor(document.dialect().icon(type))) {
                @Override
                public void run() {
                    new StructureEdits(document).add(slot, type);
                }
            };
            add.setToolTipText(Settings.help(type));
            menu.add(add);
        }
    }
}
