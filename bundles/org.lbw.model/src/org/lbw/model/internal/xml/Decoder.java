package org.lbw.model.internal.xml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/** Turns the bytes of an XML file into text, however an editor saved it. */
public final class Decoder {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final int HEAD = 200;

    /** The first bytes that give an encoding away: a byte-order mark, or a wide "<". */
    private static final List<Map.Entry<String, String>> SIGNATURES = List.of(
            Map.entry("efbbbf", "UTF-8"),
            Map.entry("fffe0000", "UTF-32LE"),
            Map.entry("0000feff", "UTF-32BE"),
            Map.entry("fffe", "UTF-16LE"),
            Map.entry("feff", "UTF-16BE"),
            Map.entry("3c000000", "UTF-32LE"),
            Map.entry("0000003c", "UTF-32BE"),
            Map.entry("3c00", "UTF-16LE"),
            Map.entry("003c", "UTF-16BE"));

    /** The first bytes of ZIP, in which today's office documents come, and of the older office formats. */
    private static final List<String> NOT_TEXT = List.of("504b0304", "d0cf11e0");

    private Decoder() {}

    /**
     * Editors change the encoding and leave the declaration, so the bytes are believed first: a byte-order mark, then
     * valid UTF-8, then the declared encoding, then Windows-1252, the likeliest of the rest.
     */
    public static String decode(byte[] bytes, String file) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (NOT_TEXT.contains(start)) {
            throw new InputException(Problem.error(
                    new Location(file, 1),
                    "the file is an archive or an office document, not plain text.",
                    "Unpack it, or save it as plain text."));
        }
        Charset charset = SIGNATURES.stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(signature -> Charset.forName(signature.getValue()))
                .findFirst()
                .orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : declared(bytes, file));
        CharBuffer text = CharBuffer.allocate(bytes.length + 1);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            throw new InputException(Problem.error(
                    new Location(file, (int) (decoded + " ").lines().count()),
                    "the file is not text in " + charset.name() + ".",
                    "Check that it is a case file, and save it as UTF-8."));
        }
        return decoded;
    }

    private static boolean isUtf8(byte[] bytes) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    private static Charset declared(byte[] bytes, String file) {
        Matcher declaration =
                DECLARED.matcher(new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt()
                || declaration.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return Charset.forName("windows-1252");
        }
        try {
            return Charset.forName(declaration.group(1));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(Problem.error(
                    new Location(file, 1),
                    "the encoding " + Spelling.quote(declaration.group(1)) + " is unknown.",
                    "Save the file as UTF-8."));
        }
    }
}
