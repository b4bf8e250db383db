package org.lbw.ui.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.lbw.ui.internal.document.AttributeEdits;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;

/** Pops up the quick fixes of a document, those for the selection first. */
final class QuickFixMenu {
    private QuickFixMenu() {}

    static List<Finding.Fix> fixes(ModelDocument document) {
        return Stream.of(document.selection().getFirst(), Place.ROOT)
                .flatMap(place -> document.analysis().within(place).stream())
                .flatMap(finding -> finding.fixes().stream())
                .distinct()
                .toList();
    }

    static void open(Control editor, ModelDocument document) {
        Control focus = editor.getDisplay().getFocusControl();
        Control anchor = focus == null ? editor : focus;
        Menu menu = new Menu(editor);
        for (Finding.Fix fix : fixes(document)) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Look.literal(fix.label()));
            item.setImage(Icons.image("fix"));
            item.addListener(SWT.Selection, event -> new AttributeEdits(document).apply(fix));
        }
        // The selection arrives after the menu has closed.
        menu.addListener(SWT.Hide, event -> editor.getDisplay().timerExec(500, menu::dispose));
        menu.setLocation(anchor.toDisplay(
                anchor instanceof StyledText text ? text.getCaret().getLocation() : new Point(8, 28)));
        menu.setVisible(true);
    }
}
