package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.io.Inputs;

/** Text STL as a stream of words, so that spacing, letter case and line ends do not matter. */
final class StlText {
    private static final int LONGEST_WORD = 400;

    private final Path file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private final Triangles triangles = new Triangles();
    private int position;
    private int limit;
    private int line = 1;
    private int wordLine;
    private int previous;

    StlText(Path file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    Triangles read() throws IOException {
        int nameLine = 0;
        while (advance()) {
            if (is("solid") || is("endsolid") || is("end") || word.charAt(0) == '#') {
                nameLine = wordLine;
            } else if (is("facet")) {
                facet(wordLine == nameLine);
            } else if (wordLine != nameLine) {
                throw unexpected("'facet' or 'endsolid'");
            }
        }
        return triangles;
    }

    /** Reads a facet. On the line of a name, the word "facet" starts one only if "normal" follows. */
    private void facet(boolean inName) throws IOException {
        int start = wordLine;
        advance();
        if (inName && wordLine == start && !is("normal")) {
            return;
        }
        // The normal is not used, and may be missing or not a number.
        for (int skipped = 0; skipped < 6 && !is("vertex"); skipped++) {
            advance();
        }
        double[] corners = new double[9];
        for (int corner = 0; corner < 3; corner++) {
            vertex(corners, corner);
        }
        add(corners);
        // Some writers put a quadrilateral in one facet.
        while (is("vertex")) {
            System.arraycopy(corners, 6, corners, 3, 3);
            vertex(corners, 2);
            add(corners);
        }
        end("loop", "endloop");
        advance();
        end("facet", "endfacet");
    }

    private void add(double[] corners) {
        triangles.add(corners);
        int count = triangles.count();
        if (count % 100_000 == 0) {
            Inputs.requireMemory(file, count + " triangles or more", (double) count * StlReader.BYTES_PER_TRIANGLE);
        }
    }

    private void end(String block, String keyword) throws IOException {
        if (!is(keyword) && !(is("end") && advance() && is(block))) {
            throw unexpected("'" + keyword + "'");
        }
    }

    private void vertex(double[] corners, int corner) throws IOException {
        if (!is("vertex")) {
            throw unexpected("'vertex'");
        }
        for (int axis = 0; axis < 3; axis++) {
            advance();
            corners[3 * corner + axis] = number();
        }
        advance();
    }

    /** STL has no thousands separators, so a comma is a decimal comma. Fortran writes its exponent with a D. */
    private double number() {
        String text = word.toString()
                .replace(',', '.')
                .replace('\u2212', '-')
                .replace('D', 'e')
                .replace('d', 'e');
        try {
            double value = Double.parseDouble(text);
            if (Math.abs(value) <= Float.MAX_VALUE) {
                return value;
            }
            throw unexpected("a finite coordinate");
        } catch (NumberFormatException e) {
            throw unexpected("a coordinate");
        }
    }

    private GeometryException unexpected(String expected) {
        String place = file + ":" + wordLine;
        return word.isEmpty()
                ? Inputs.fault(place, "the file ends where %s should follow. Copy or export it again.", expected)
                : Inputs.fault(
                        place,
                        "expected %s but found '%.40s'. Correct the line, or export the part again as STL.",
                        expected,
                        word);
    }

    private boolean is(String keyword) {
        if (word.length() != keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if (Character.toLowerCase(Character.toUpperCase(word.charAt(i))) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the next word, which is empty at the end of the file. */
    private boolean advance() throws IOException {
        word.setLength(0);
        int c = next();
        while (c >= 0 && isSpace(c)) {
            c = next();
        }
        if (c >= 0) {
            wordLine = line;
        }
        for (; c >= 0 && !isSpace(c); c = next()) {
            if (word.length() == LONGEST_WORD) {
                throw unexpected("a word of STL");
            }
            word.append((char) c);
        }
        return !word.isEmpty();
    }

    private static boolean isSpace(int c) {
        return c <= ' ' || c > 127 && (c == '\uFEFF' || Character.isSpaceChar(c));
    }

    private int next() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(reader.read(buffer), 0);
            if (limit == 0) {
                return -1;
            }
        }
        int c = buffer[position++];
        if (c == '\r' || c == '\n' && previous != '\r') {
            line++;
        }
        previous = c;
        return c;
    }
}
