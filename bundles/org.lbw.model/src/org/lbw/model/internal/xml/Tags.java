package org.lbw.model.internal.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows the parser through the text to find the lines of start tags and their attributes: SAX tells only where a tag
 * ends. It is asked only about text that the parser has accepted.
 */
final class Tags {
    /** An attribute's line, and whether its value runs over several. */
    record Span(int line, boolean wrapped) {}

    /** A start tag's line, and its attributes by their names as written. */
    record Tag(int line, Map<String, Span> attributes) {}

    private static final Pattern NAME = Pattern.compile("<[^\\s/>]++");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final String text;
    private int at;
    private int line = 1;

    Tags(String text) {
        this.text = text;
    }

    Tag next() {
        int start = text.indexOf('<', at);
        while ("!?/".indexOf(text.charAt(start + 1)) >= 0) {
            start = text.indexOf('<', text.indexOf(closer(start), start + 2));
        }
        int first = moveTo(start);
        Matcher name = NAME.matcher(text).region(start, text.length());
        moveTo(name.lookingAt() ? name.end() : start + 1);
        Map<String, Span> attributes = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(text);
        while (attribute.region(at, text.length()).lookingAt()) {
            attributes.put(
                    attribute.group(1),
                    new Span(moveTo(attribute.start(1)), attribute.group(2).contains("\n")));
            moveTo(attribute.end());
        }
        return new Tag(first, attributes);
    }

    private String closer(int start) {
        if (text.startsWith("<!--", start)) {
            return "-->";
        }
        return text.startsWith("<![", start) ? "]]>" : text.startsWith("<?", start) ? "?>" : ">";
    }

    private int moveTo(int position) {
        for (; at < position; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return line;
    }
}
