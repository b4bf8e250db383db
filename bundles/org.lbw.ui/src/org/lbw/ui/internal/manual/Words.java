package org.lbw.ui.internal.manual;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A run of text with its marked parts, which do not overlap. */
record Words(String text, List<Span> spans) {
    enum Mark {
        BOLD,
        ITALIC,
        CODE
    }

    /** The characters from {@code start} to before {@code end}. The link is empty if there is none. */
    record Span(int start, int end, Set<Mark> marks, String link) {}

    static Words plain(String text) {
        return new Words(text, List.of());
    }

    Optional<String> linkAt(int offset) {
        return spans.stream()
                .filter(span -> span.start() <= offset
                        && offset < span.end()
                        && !span.link().isEmpty())
                .map(Span::link)
                .findFirst();
    }
}
