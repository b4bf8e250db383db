package org.lbw.model.internal.xml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.xml.sax.SAXParseException;

/** Says why a text is not XML, in terms of what its author did. */
final class Malformed {
    /** What word processors and web pages put for quotes, spaces and hyphens, and which looks much the same. */
    private static final Pattern LOOKALIKE = Pattern.compile("[\\p{Pi}\\p{Pf}„‚–—\\p{Cf}\\p{Zs}&&[^ ]]");

    /** A part of the parser's message, and the remedy for it. */
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry(
                    "'<' character",
                    "Inside quotes write &lt; for <, or turn the comparison round to use >. Or is a closing quote missing?"),
            Map.entry(
                    "within the same entity",
                    "The file ends too early. Close the elements that are open, or copy it again."),
            Map.entry("entity", "Write &amp; for &; in a formula, use 'and'. Entities of your own are not supported."),
            Map.entry(
                    "is not bound",
                    "Declare the prefix on the first element, as in xmlns:xsi=\""
                            + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "\"."),
            Map.entry("within comments", "Put a space between the two hyphens. A comment cannot hold another comment."),
            Map.entry("[xX][mM][lL]", "Move the <?xml ...?> line to the very top, or remove it. A file has only one."),
            Map.entry("trailing section", "Remove what follows the last closing tag, or put it in a <!-- comment -->."),
            Map.entry(
                    "invalid XML character", "Remove the invisible character, or save the file again as plain text."));

    private Malformed() {}

    static InputException notXml(String text, String file) {
        Location start = new Location(file, 1);
        if (text.isBlank()) {
            return refusal(
                    start,
                    "the file is empty.",
                    "Check that it is the right file; 'lbw new' writes a case to start from.");
        }
        if (text.startsWith("{\\rtf")) {
            return refusal(start, "the file is rich text (RTF), not XML.", "Save it as plain text.");
        }
        return refusal(
                start,
                "the file is not XML: it does not start with <.",
                "Check that it is the right file. Put a title or remark above the XML in a <!-- comment -->.");
    }

    static InputException explain(SAXParseException failure, String text, String file) {
        String message = String.valueOf(failure.getMessage());
        Location location = new Location(file, Math.max(1, failure.getLineNumber()));
        if (message.startsWith("DOCTYPE is disallowed")) {
            return refusal(
                    location,
                    "a DOCTYPE is not allowed: entities and outside references are never resolved.",
                    "Remove it, and use parameters for values that repeat.");
        }
        String remedy = lookalike(text, location.line(), failure.getColumnNumber())
                .or(() -> REMEDIES.stream()
                        .filter(known -> message.contains(known.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElse("Mend the XML there: every element is closed, and every value stands in straight quotes.");
        return refusal(location, "the XML is malformed: " + message, remedy);
    }

    /** The parser's column is at the character that it refused, or just after it. */
    private static Optional<String> lookalike(String text, int lineNumber, int column) {
        String line = text.lines().skip(lineNumber - 1L).findFirst().orElse("");
        Matcher found = LOOKALIKE
                .matcher(line)
                .region(Math.clamp(column - 2L, 0, line.length()), Math.clamp(column, 0, line.length()));
        if (!found.find()) {
            return Optional.empty();
        }
        int character = found.group().codePointAt(0);
        return Optional.of(String.format(
                Locale.ROOT,
                "The character in column %d is U+%04X, a %s. Type it again in a plain-text editor, with straight quotes and ordinary spaces.",
                found.start() + 1,
                character,
                String.valueOf(Character.getName(character)).toLowerCase(Locale.ROOT)));
    }

    private static InputException refusal(Location location, String cause, String remedy) {
        return new InputException(Problem.error(location, cause, remedy));
    }
}
