package org.lbw.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;

/** The line beside the page tabs: the first problem, or else the main derived numbers. */
final class Verdict {
    private final ModelDocument document;
    private final CLabel label;

    Verdict(CTabFolder tabs, ModelDocument document, Consumer<Finding> reveal) {
        this.document = document;
        label = new CLabel(tabs, SWT.NONE) {
            /** It takes what room the tabs leave, however long its text is. */
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                return new Point(40, super.computeSize(SWT.DEFAULT, heightHint, changed).y);
            }

            @Override
            protected String shortenText(GC gc, String text, int width) {
                return Look.fitted(gc, text, width);
            }
        };
        label.setMargins(14, 0, 4, 0);
        label.setFont(Look.font(SWT.NORMAL, -1));
        label.addListener(
                SWT.MouseUp,
                event -> document.analysis().within(Place.ROOT).stream()
                        .findFirst()
                        .ifPresent(reveal));
        tabs.setTopRight(label, SWT.FILL);
    }

    void refresh() {
        List<Finding> findings = document.analysis().within(Place.ROOT);
        String text;
        if (findings.isEmpty()) {
            text = document.analysis().figures().stream()
                    .map(figure -> figure.label() + ' ' + figure.value())
                    .collect(Collectors.joining("  ·  "));
            label.setImage(Icons.image("ok"));
        } else {
            text = (findings.size() == 1 ? "" : "1 of " + findings.size() + ": ")
                    + findings.getFirst().message();
            label.setImage(Icons.image(findings.getFirst().severity()));
        }
        label.setText(Look.literal(text.replace('\n', ' ')));
        label.setToolTipText(Look.literal(text.replace("  ·  ", "\n")));
        label.setCursor(findings.isEmpty() ? null : label.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }
}
