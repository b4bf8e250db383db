package org.lbw.ui.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.Outline;
import org.lbw.ui.internal.look.Look;

/** Colours the XML and underlines what the analysis found. */
final class SourceStyles {
    private record Mark(Outline.Span span, Finding finding) {}

    private final StyledText widget;
    private Outline outline = new Outline("");
    private List<Mark> marks = List.of();

    SourceStyles(StyledText widget) {
        this.widget = widget;
        widget.addLineStyleListener(event -> event.styles = styles(event.lineOffset, event.lineText.length()));
        widget.addListener(SWT.MouseMove, event -> {
            int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
            String tip = findingAt(offset).map(Finding::message).orElse(null);
            if (!Objects.equals(tip, widget.getToolTipText())) {
                widget.setToolTipText(tip);
            }
        });
    }

    Outline outline() {
        return outline;
    }

    /** Scans the text again. The underlines go until its own analysis arrives. */
    void textChanged(String text) {
        outline = new Outline(text);
        marks = List.of();
        widget.redraw();
    }

    void underline(List<Finding> findings) {
        marks = findings.stream()
                .map(finding -> new Mark(outline.span(finding), finding))
                .toList();
        widget.redraw();
    }

    private Optional<Finding> findingAt(int offset) {
        return marks.stream()
                .filter(mark ->
                        mark.span().start() <= offset && offset < mark.span().end())
                .map(Mark::finding)
                .findFirst();
    }

    private StyleRange[] styles(int start, int length) {
        List<StyleRange> ranges = new ArrayList<>();
        for (Outline.Token token : outline.tokens()) {
            int from = Math.max(start, token.span().start());
            int to = Math.min(start + length, token.span().end());
            if (from < to) {
                StyleRange range = new StyleRange(from, to - from, colour(token.type()), null);
                findingAt(from).ifPresent(finding -> squiggle(range, finding));
                ranges.add(range);
            }
        }
        return ranges.toArray(StyleRange[]::new);
    }

    private static void squiggle(StyleRange range, Finding finding) {
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_ERROR;
        range.underlineColor = finding.error() ? new Color(0xf0, 0x45, 0x45) : new Color(0xe0, 0xa0, 0x10);
    }

    private Color colour(Outline.Type type) {
        boolean dark = Look.isDark(widget);
        return switch (type) {
            case TAG -> Look.accent(widget);
            case ATTRIBUTE -> dark ? new Color(0xc9, 0xa8, 0xf5) : new Color(0x7a, 0x3e, 0xb8);
            case VALUE -> dark ? new Color(0x8f, 0xd9, 0xb0) : new Color(0x0a, 0x6b, 0x45);
            case COMMENT -> Look.shade(widget, 0.55);
        };
    }
}
