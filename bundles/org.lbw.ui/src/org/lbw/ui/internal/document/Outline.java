package org.lbw.ui.internal.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where things are in an XML text. The scan is lenient, since it also serves a text that is half typed; whether the
 * text is right is for the parser to say.
 */
public final class Outline {
    /** The characters from {@code start} up to but not including {@code end}. */
    public record Span(int start, int end) {}

    /** A stretch of text to colour. */
    public record Token(Type type, Span span) {}

    /** The kinds of token. */
    public enum Type {
        TAG,
        ATTRIBUTE,
        VALUE,
        COMMENT
    }

    private static final Pattern MARKUP = Pattern.compile(
            "(?<comment><!--.*?(?:-->|\\z)|<\\?.*?\\?>|<!\\[CDATA\\[.*?]]>)"
                    + "|<(?<close>/?)(?<name>[\\w:.-]++)(?<rest>(?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+')*+)>?",
            Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w:.-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private record Open(Place place, int start, Map<String, Integer> counts) {}

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Place, Span> elements = new LinkedHashMap<>();
    private final Map<Place, Span> tags = new HashMap<>();
    private final Map<Place, Span> attributes = new HashMap<>();

    public Outline(String text) {
        this.text = text;
        Deque<Open> open = new ArrayDeque<>();
        Matcher markup = MARKUP.matcher(text);
        while (markup.find()) {
            if (markup.start("comment") >= 0) {
                tokens.add(new Token(Type.COMMENT, new Span(markup.start(), markup.end())));
                continue;
            }
            tokens.add(new Token(Type.TAG, new Span(markup.start(), markup.end("name"))));
            boolean closing = !markup.group("close").isEmpty();
            if (!closing) {
                open.push(begin(markup, open.peek()));
            }
            if ((closing || markup.group("rest").endsWith("/")) && !open.isEmpty()) {
                Open done = open.pop();
                elements.put(done.place(), new Span(done.start(), markup.end()));
            }
        }
    }

    private Open begin(Matcher tag, @Nullable Open parent) {
        String name = tag.group("name");
        Place place = parent == null
                ? Place.ROOT
                : parent.place().child(name, parent.counts().merge(name, 1, Integer::sum) - 1);
        elements.put(place, new Span(tag.start(), tag.end()));
        tags.put(place, new Span(tag.start(), tag.end()));
        Matcher attribute = ATTRIBUTE.matcher(text).region(tag.start("rest"), tag.end("rest"));
        while (attribute.find()) {
            tokens.add(new Token(Type.ATTRIBUTE, new Span(attribute.start(1), attribute.end(1))));
            tokens.add(new Token(Type.VALUE, new Span(attribute.start(2), attribute.end(2))));
            attributes.put(place.with(attribute.group(1)), new Span(attribute.start(), attribute.end()));
        }
        return new Open(place, tag.start(), new HashMap<>());
    }

    /** The tokens, in the order of the text. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    /** An element from its start tag to its end tag. */
    public Optional<Span> element(Place place) {
        return Optional.ofNullable(elements.get(place));
    }

    /** The narrowest stretch that stands for a place: the attribute if it is written, else a start tag. */
    public Optional<Span> mark(Place place) {
        return Optional.ofNullable(attributes.get(place))
                .or(() -> Optional.ofNullable(tags.get(place.child(place.feature(), 0))))
                .or(() -> Optional.ofNullable(tags.get(place.object())));
    }

    /** The innermost element around an offset. */
    public Place placeAt(int offset) {
        Place found = Place.ROOT;
        for (Map.Entry<Place, Span> element : elements.entrySet()) {
            if (element.getValue().start() <= offset
                    && offset <= element.getValue().end()) {
                found = element.getKey();
            }
        }
        return found;
    }

    /** The line of a finding, counted from 1. */
    public int line(Finding finding) {
        int offset = span(finding).start();
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** The stretch of text that a finding is about. */
    public Span span(Finding finding) {
        if (finding.line() <= 0) {
            return mark(finding.place()).orElse(new Span(0, 0));
        }
        int start = 0;
        for (int line = 1; line < finding.line() && text.indexOf('\n', start) >= 0; line++) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        return new Span(end - text.substring(start, end).stripLeading().length(), end);
    }
}
