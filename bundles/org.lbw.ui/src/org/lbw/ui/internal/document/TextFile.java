package org.lbw.ui.internal.document;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.problem.InputException;

/** Turns an XML file's bytes into text and back, in the encoding it declares, and never with a character lost. */
public final class TextFile {

    private static final Pattern DECLARED = Pattern.compile("\\A<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w-]+)");

    private TextFile() {}

    /** Reads a file. */
    public static String read(Path file) throws IOException {
        if (Files.size(file) > CaseFiles.MAX_BYTES) {
            throw new IOException(file.getFileName() + " is too large for this editor.");
        }
        try {
            return CaseFiles.decode(Files.readAllBytes(file), file.getFileName().toString());
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The bytes of a text. */
    public static byte[] encode(String text) throws IOException {
        Charset charset = declared(text);
        try {
            ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(text));
            return Arrays.copyOf(buffer.array(), buffer.limit());
        } catch (CharacterCodingException e) {
            throw new IOException(
                    "The text has characters that " + charset + " lacks. Declare UTF-8 in its first line.", e);
        }
    }

    private static Charset declared(String text) {
        Matcher declaration = DECLARED.matcher(text);
        return declaration.find()
                ? Charset.forName(declaration.group(1), StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
    }
}
