package org.lbw.ui.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.ListResourceBundle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Outline;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Debounce;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** A document's text. Typing reaches the model after a short pause, and the caret follows the selection both ways. */
public final class SourcePage extends Composite {
    private static final int PAUSE_MILLIS = 400;

    private final ModelDocument document;
    private final IDocument text;
    private final SourceViewer viewer;
    private final SourceStyles styles;
    private final Debounce typing;
    private boolean following;

    /** Makes the page; {@code typed} hears of each keystroke, before the document does. */
    public SourcePage(Composite parent, ModelDocument document, Runnable typed) {
        super(parent, SWT.NONE);
        this.document = document;
        setLayout(new FillLayout());
        CompositeRuler ruler = new CompositeRuler();
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(this, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        StyledText widget = Tone.style(viewer.getTextWidget(), "paper");
        Font font = JFaceResources.getResources()
                .create(JFaceResources.getTextFontDescriptor().increaseHeight(-1));
        widget.setFont(font);
        widget.setLeftMargin(8);

        numbers.setFont(font);
        widget.addPaintListener(event -> matchColours(numbers));
        text = new Document(document.text());
        viewer.setDocument(text);
        viewer.prependAutoEditStrategy(new DefaultIndentLineAutoEditStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
        styles = new SourceStyles(widget);
        styles.textChanged(document.text());
        typing = new Debounce(this, PAUSE_MILLIS, this::handOver);
        viewer.addTextListener(event -> {
            if (!following && event.getDocumentEvent() != null) {
                styles.textChanged(text.get());
                typing.request();
                typed.run();
            }
        });
        widget.addListener(SWT.FocusOut, event -> typing.flush());
        widget.addListener(SWT.MouseUp, event -> selectAtCaret());
        widget.addListener(SWT.KeyUp, event -> selectAtCaret());
        Runnable stopListening = document.listen(this::follow);
        Runnable stopTyping = document.addTypist(typing::flush);
        addDisposeListener(event -> {
            stopListening.run();
            stopTyping.run();
        });
    }

    /** Whether there is typing that the document has not yet been given. */
    public boolean isTyping() {
        return typing.isPending();
    }

    /** Selects the text that a finding is about. */
    public void reveal(Finding finding) {
        Outline.Span span = styles.outline().span(finding);
        viewer.setSelectedRange(span.start(), span.end() - span.start());
        viewer.revealRange(span.start(), 0);
    }

    /** Carries out an editing command on the text. */
    public void perform(String command) {
        switch (command) {
            case IWorkbenchCommandConstants.EDIT_CUT -> viewer.doOperation(ITextOperationTarget.CUT);
            case IWorkbenchCommandConstants.EDIT_COPY -> viewer.doOperation(ITextOperationTarget.COPY);
            case IWorkbenchCommandConstants.EDIT_PASTE -> viewer.doOperation(ITextOperationTarget.PASTE);
            case IWorkbenchCommandConstants.EDIT_DELETE -> viewer.doOperation(ITextOperationTarget.DELETE);
            default -> viewer.doOperation(ITextOperationTarget.SELECT_ALL);
        }
    }

    /** Opens the Find and Replace dialog. */
    public void find() {
        ListResourceBundle noLabels = new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[0][];
            }
        };
        new FindReplaceAction(noLabels, null, getShell(), viewer.getFindReplaceTarget()).run();
    }

    @Override
    public boolean setFocus() {
        return viewer.getTextWidget().setFocus();
    }

    /** The ruler paints itself, so the style sheets cannot reach it. */
    private void matchColours(LineNumberRulerColumn numbers) {
        StyledText widget = viewer.getTextWidget();
        if (!widget.getBackground().equals(getData())) {
            setData(widget.getBackground());
            numbers.setBackground(widget.getBackground());
            numbers.setForeground(Look.shade(widget, 0.45));
            numbers.redraw();
        }
    }

    private void handOver() {
        document.replaceText("Typing", text.get());
        follow(ModelDocument.Change.ANALYSIS);
    }

    private void selectAtCaret() {
        Place place = styles.outline().placeAt(viewer.getTextWidget().getCaretOffset());
        if (!typing.isPending() && document.at(place) != null) {
            document.select(List.of(place));
        }
    }

    private void follow(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT && !typing.isPending()) {
            showText(document.text());
        } else if (change == ModelDocument.Change.SELECTION
                && !viewer.getTextWidget().isFocusControl()) {
            styles.outline().mark(document.selection().getFirst()).ifPresent(span -> {
                viewer.setSelectedRange(span.start(), 0);
                viewer.setTopIndex(Math.max(0, viewer.getTextWidget().getLineAtOffset(span.start()) - 2));
                viewer.getTextWidget().setHorizontalPixel(0);
            });
        }
        if (document.isAnalysed() && !typing.isPending()) {
            styles.underline(document.analysis().findings());
        }
    }

    /** Replaces only what differs, so that the page does not jump, and leaves the caret after it. */
    private void showText(String wanted) {
        String shown = text.get();
        int head = Arrays.mismatch(shown.toCharArray(), wanted.toCharArray());
        if (head < 0) {
            return;
        }
        int tail = 0;
        while (tail < Math.min(shown.length(), wanted.length()) - head
                && shown.charAt(shown.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
            tail++;
        }
        following = true;
        try {
            if (shown.indexOf('\r') >= 0 || wanted.indexOf('\r') >= 0) {
                // The widget refuses an edit that ends between CR and LF.
                text.set(wanted);
            } else {
                text.replace(head, shown.length() - head - tail, wanted.substring(head, wanted.length() - tail));
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            following = false;
        }
        styles.textChanged(wanted);
        viewer.setSelectedRange(wanted.length() - tail, 0);
        viewer.revealRange(wanted.length() - tail, 0);
    }
}
