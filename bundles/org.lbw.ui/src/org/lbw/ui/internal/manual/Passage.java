package org.lbw.ui.internal.manual;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The selected text of a page, from where the selecting began to where it is now. */
record Passage(Spot from, Spot to) {
    static final Passage NONE = new Passage(new Spot(0, 0), new Spot(0, 0));

    /** The place before a character of one of the page's pieces. */
    record Spot(int piece, int offset) {
        boolean isBefore(Spot other) {
            return piece < other.piece || (piece == other.piece && offset < other.offset);
        }
    }

    Spot first() {
        return from.isBefore(to) ? from : to;
    }

    Spot last() {
        return from.isBefore(to) ? to : from;
    }

    /** The first selected character of a piece. Nothing of it is selected unless {@link #end} is greater. */
    int start(int piece) {
        return piece == first().piece() ? first().offset() : 0;
    }

    int end(int piece, int length) {
        if (piece < first().piece() || piece > last().piece()) {
            return 0;
        }
        return piece == last().piece() ? last().offset() : length;
    }

    String text(List<String> pieces) {
        return IntStream.rangeClosed(first().piece(), Math.min(last().piece(), pieces.size() - 1))
                .mapToObj(i ->
                        pieces.get(i).substring(start(i), end(i, pieces.get(i).length())))
                .collect(Collectors.joining("\n"));
    }

    /** The first match after this passage. */
    Optional<Passage> next(Pattern pattern, List<String> pieces) {
        for (int i = last().piece(); i < pieces.size(); i++) {
            Matcher matcher = pattern.matcher(pieces.get(i));
            if (matcher.find(i == last().piece() ? last().offset() : 0)) {
                return Optional.of(new Passage(new Spot(i, matcher.start()), new Spot(i, matcher.end())));
            }
        }
        return Optional.empty();
    }
}
