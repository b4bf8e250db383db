package org.lbw.geometry.internal.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Numbers as text, apart by spaces, commas, semicolons or lines. A # starts a remark. They end where XML goes on. */
public final class TextNumbers implements Numbers {
    private static final int LONGEST_WORD = 400;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");

    private final Path file;
    private final Reader reader;
    private final boolean inXml;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int limit;
    private int line = 1;
    private int wordLine;
    private long taken;
    private boolean afterReturn;
    private boolean inRemark;
    private boolean ended;

    public TextNumbers(Path file, Reader reader, boolean inXml) {
        this.file = file;
        this.reader = reader;
        this.inXml = inXml;
    }

    /** The line of the last number, counted from the start of the text. */
    public int line() {
        return wordLine;
    }

    @Override
    public int next(double[] values, int count) throws IOException {
        int got = 0;
        while (got < count && advance()) {
            taken++;
            values[got++] = number();
        }
        return got;
    }

    @Override
    public boolean hasMore() throws IOException {
        return advance();
    }

    private double number() {
        if (word.length() == 1 && word.charAt(0) >= '0' && word.charAt(0) <= '9') {
            return word.charAt(0) - '0';
        }
        if (!NUMBER.matcher(word).matches()) {
            throw Inputs.fault(
                    file,
                    "value %d is '%.40s', which is not a number. Correct it, or save the file again.",
                    taken,
                    word);
        }
        return Double.parseDouble(word.toString().replace('d', 'e').replace('D', 'e'));
    }

    private boolean advance() throws IOException {
        word.setLength(0);
        for (int c = read(); c >= 0 && word.length() < LONGEST_WORD; c = read()) {
            if (!inRemark && !isSeparator(c)) {
                wordLine = line;
                word.append((char) c);
            } else if (!word.isEmpty()) {
                break;
            }
        }
        return !word.isEmpty();
    }

    private static boolean isSeparator(int c) {
        return c == ' ' || c >= '\t' && c <= '\r' || c == ',' || c == ';' || c == '\uFEFF';
    }

    private int read() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(reader.read(buffer), 0);
        }
        ended |= limit == 0 || inXml && buffer[position] == '<';
        if (ended) {
            return -1;
        }
        char c = buffer[position++];
        line += c == '\r' || c == '\n' && !afterReturn ? 1 : 0;
        afterReturn = c == '\r';
        inRemark = c == '#' || inRemark && c != '\r' && c != '\n';
        return c;
    }
}
