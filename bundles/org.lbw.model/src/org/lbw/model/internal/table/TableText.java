package org.lbw.model.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lbw.model.internal.xml.Decoder;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/** Turns a table's file into text with plain line ends. */
final class TableText {
    private static final int MOST_BYTES = 32 << 20;

    /** The bytes, the characters as they are decoded, and the copies that the cleaning makes. */
    private static final int HEAP_PER_BYTE = 8;

    private static final Pattern INVISIBLE = Pattern.compile("[\uFEFF\u200B\u200E\u200F\u061C\u001A]");

    private TableText() {}

    static byte[] bytes(Path path) {
        String file = path.toString();
        if (Files.isDirectory(path)) {
            throw refusal(file, 0, "this is a folder, not a table.", "Name the file in it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            requireRoom(file, Files.size(path));
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            requireRoom(file, bytes.length);
            return bytes;
        } catch (IOException unreadable) {
            String reason = switch (unreadable) {
                case NoSuchFileException _ -> "there is no such file";
                case AccessDeniedException _ -> "permission is denied";
                default -> unreadable.getMessage();
            };
            throw refusal(file, 0, "the table cannot be read: " + reason + ".", "Check the path.");
        }
    }

    private static void requireRoom(String file, long bytes) {
        if (bytes > MOST_BYTES) {
            throw refusal(file, 0, "the table is larger than 32 MiB.", "Check that it is the right file, or thin it.");
        }
        requireHeap(file, HEAP_PER_BYTE * bytes);
    }

    static void requireHeap(String file, long bytes) {
        long available = Runtime.getRuntime().maxMemory() / 2;
        if (bytes > available) {
            throw refusal(
                    file,
                    0,
                    "the table needs more than the " + available / 1_000_000 + " MB that are available to read it.",
                    "Thin it, or raise Java's -Xmx.");
        }
    }

    static String of(byte[] bytes, String file) {
        if (startsWith(bytes, "504b0304", "d0cf11e0", "1f8b")) {
            throw refusal(
                    file,
                    0,
                    "this is not a text file, but a workbook or an archive.",
                    "Save the sheet as CSV, or unpack the file.");
        }
        String text = decode(bytes, file);
        if (text.indexOf('\0') >= 0) {
            throw refusal(file, 0, "this is not a text file.", "Save the table as CSV.");
        }
        return INVISIBLE.matcher(text).replaceAll("").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static boolean startsWith(byte[] bytes, String... signatures) {
        return Stream.of(signatures)
                .anyMatch(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length))::startsWith);
    }

    /**
     * UTF-16 without a byte-order mark shows in the zero beside the first letter. The code pages of other scripts agree with
     * Latin-1 in digits and separators, so only their words are lost.
     */
    private static String decode(byte[] bytes, String file) {
        if (bytes.length > 3 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return Decoder.decode(bytes, file);
        } catch (InputException notText) {
            if (startsWith(bytes, "efbbbf", "fffe", "feff")) {
                throw refusal(
                        file, 0, "this is not a text file in a known encoding.", "Save the table as CSV in UTF-8.");
            }
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    static InputException refusal(String file, int line, String cause, String remedy) {
        return new InputException(Problem.error(new Location(file, line), cause, remedy));
    }
}
