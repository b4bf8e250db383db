package org.lbw.ui.internal.tree;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Outline;
import org.lbw.ui.internal.document.Place;

/**
 * Copies objects between editors. The system clipboard gets their XML, for pasting into a text; the objects themselves
 * are pasted for as long as it still holds that text.
 */
final class ModelClipboard {
    private static String copiedText = "";
    private static List<EObject> copied = List.of();

    private ModelClipboard() {}

    static void copy(ModelDocument document, List<EObject> objects) {
        Outline outline = new Outline(document.text());
        String text = objects.stream()
                .map(object -> outline.element(Place.of(object))
                        .map(span -> document.text().substring(span.start(), span.end()))
                        .orElse(Labels.title(object)))
                .collect(Collectors.joining("\n"));
        if (text.isEmpty()) {
            return;
        }
        copiedText = text;
        copied = objects.stream().map(CaseFiles::copy).toList();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    static List<EObject> contents() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return copiedText.equals(clipboard.getContents(TextTransfer.getInstance())) ? copied : List.of();
        } finally {
            clipboard.dispose();
        }
    }
}
