package org.lbw.runs.internal.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads back a table whose rows are single lines that start with a step. */
final class StepRows {
    private static final Pattern STEP = Pattern.compile("(\\d{1,18}),");

    private StepRows() {}

    /** Copies the rows whose step passes the test, but no header and no last line that a crash has cut short. */
    static void copy(Path file, LongPredicate keeps, UnaryOperator<String> change, OutputStream out)
            throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        // Latin-1 maps every byte to itself, so damage cannot stop the copy.
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            StringBuilder line = new StringBuilder();
            for (int c = in.read(); c >= 0; c = in.read()) {
                if (c != '\n') {
                    line.append((char) c);
                    continue;
                }
                Matcher step = STEP.matcher(line);
                if (step.lookingAt() && keeps.test(Long.parseLong(step.group(1)))) {
                    out.write((change.apply(line.toString()) + "\n").getBytes(StandardCharsets.ISO_8859_1));
                }
                line.setLength(0);
            }
        }
    }
}
