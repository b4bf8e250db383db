package org.lbw.geometry.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.geometry.GeometryException;

/**
 * The tags of XML, and the offsets of the bytes after them. An XML parser gives no offsets, and fails on the raw bytes
 * that VTK puts in its files.
 */
public final class XmlTags {
    private static final int LONGEST_TAG = 1 << 16;
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");

    /**
     * @param name with a slash before it for an end tag
     * @param textBefore the offset of the text between the last tag and this one; -1 if that is only space
     */
    public record Tag(String name, Map<String, String> attributes, boolean isEmpty, long textBefore) {}

    private final Path file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private int position;
    private int limit;
    private long offset;

    public XmlTags(Path file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    /** The next tag, remark or declaration; none at the end. */
    public Optional<Tag> next() throws IOException {
        long text = -1;
        for (int c = read(); c != '<'; c = read()) {
            if (c < 0) {
                return Optional.empty();
            }
            text = text < 0 && c > ' ' ? offset - 1 : text;
        }
        String tag = inside();
        Map<String, String> attributes = new HashMap<>();
        for (Matcher match = ATTRIBUTE.matcher(tag); match.find(); ) {
            attributes.put(match.group(1), unescaped(Objects.requireNonNullElse(match.group(2), match.group(3))));
        }
        return Optional.of(new Tag(tag.split("\\s|/$", 2)[0], attributes, tag.endsWith("/"), text));
    }

    /** The offset after the next of some character. */
    public long after(char mark) throws IOException {
        for (int c = read(); c != mark; c = read()) {
            if (c < 0) {
                throw broken();
            }
        }
        return offset;
    }

    private String inside() throws IOException {
        StringBuilder bytes = new StringBuilder();
        int quote = 0;
        for (int c = read(); c != '>' || quote != 0 || isOpenRemark(bytes); c = read()) {
            if (c < 0 || bytes.length() == LONGEST_TAG) {
                throw broken();
            }
            bytes.append((char) c);
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'') && bytes.charAt(0) != '!') {
                quote = c;
            }
        }
        return new String(bytes.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static boolean isOpenRemark(StringBuilder tag) {
        return tag.length() >= 3
                && tag.substring(0, 3).equals("!--")
                && !tag.substring(tag.length() - 2).equals("--");
    }

    private static String unescaped(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    private GeometryException broken() {
        return Inputs.fault(file, "its XML is cut short or damaged at byte %d. Copy or save the file again.", offset);
    }

    private int read() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
            if (limit == 0) {
                return -1;
            }
        }
        offset++;
        return buffer[position++] & 255;
    }
}
