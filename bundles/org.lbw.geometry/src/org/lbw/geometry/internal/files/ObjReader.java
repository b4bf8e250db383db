package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.shapes.Point;

/** Wavefront OBJ: its vertices and faces. All its objects and groups make one mesh. */
public final class ObjReader implements GeometryReader {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int MOST_CORNERS = 10_000;

    /** What says nothing of a surface's shape. */
    private static final Set<String> IGNORED = Set.of(
            "",
            "vt",
            "vn",
            "vp",
            "vc",
            "o",
            "g",
            "s",
            "mg",
            "l",
            "p",
            "usemtl",
            "mtllib",
            "usemap",
            "maplib",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "shadow_obj",
            "trace_obj",
            "ctech",
            "stech",
            "cstype",
            "deg",
            "curv",
            "curv2",
            "parm",
            "end");

    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "obj");
    }

    @Override
    public Triangles read(Path file, ReadOptions options) throws IOException {
        Triangles triangles = new Triangles();
        List<Point> vertices = new ArrayList<>();
        try (Reader reader = Inputs.text(file)) {
            Lines lines = new Lines(file, reader);
            while (lines.advance()) {
                String[] words = lines.words();
                switch (words[0]) {
                    case "v" -> vertices.add(vertex(lines, words));
                    case "f", "fo" -> Ears.cut(face(lines, words, vertices), triangles);
                    case "surf" ->
                        throw lines.fault("this is a free-form surface. Export the part as a mesh of polygons.");
                    default -> {
                        if (!IGNORED.contains(words[0])) {
                            throw lines.fault(
                                    "'%.40s' is no statement of OBJ. Correct the line, or export the part again.",
                                    words[0]);
                        }
                    }
                }
                // A vertex is kept at a quarter of what a triangle takes.
                double bytes = Math.max(triangles.count(), vertices.size() / 4.0) * StlReader.BYTES_PER_TRIANGLE;
                if (!Inputs.hasMemory(bytes)) {
                    Inputs.requireMemory(
                            file, triangles.count() + " triangles and " + vertices.size() + " vertices or more", bytes);
                }
            }
        }
        if (triangles.count() == 0) {
            throw Inputs.fault(file, "the file holds no faces. Export the part again as a mesh of polygons.");
        }
        return triangles;
    }

    /** A weight or a colour may follow the coordinates. */
    private static Point vertex(Lines lines, String[] words) {
        double[] coordinates = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            String word = axis + 1 < words.length ? words[axis + 1] : "";
            try {
                coordinates[axis] = Double.parseDouble(word.replace(',', '.'));
            } catch (NumberFormatException _) {
                coordinates[axis] = Double.NaN;
            }
            if (!(Math.abs(coordinates[axis]) <= Float.MAX_VALUE)) {
                throw lines.fault(
                        "expected a coordinate but found '%.40s'. Correct the line, or export the part again.", word);
            }
        }
        return Point.padded(coordinates, 0);
    }

    /** A corner is the number of a vertex, from 1 or back from the last, and then those of its texture and normal. */
    private static List<Point> face(Lines lines, String[] words, List<Point> vertices) {
        if (words.length < 4 || words.length > MOST_CORNERS + 1) {
            throw lines.fault("the face has %d corners. Give it from 3 to %d.", words.length - 1, MOST_CORNERS);
        }
        List<Point> corners = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            int slash = words[i].indexOf('/');
            int number;
            try {
                number = Integer.parseInt(slash < 0 ? words[i] : words[i].substring(0, slash));
            } catch (NumberFormatException _) {
                number = 0;
            }
            int index = number < 0 ? vertices.size() + number : number - 1;
            if (index < 0 || index >= vertices.size()) {
                throw lines.fault(
                        "the corner '%.40s' is none of the %d vertices before it. Correct the line, or export the part again.",
                        words[i], vertices.size());
            }
            corners.add(vertices.get(index));
        }
        return corners;
    }

    /** The statements of a file, without remarks. A backslash joins the next line to one. */
    private static final class Lines {
        private static final Pattern SPACE = Pattern.compile("[\\s\u00a0]+");

        private final Path file;
        private final LineNumberReader reader;
        private final StringBuilder text = new StringBuilder();
        private int line;

        Lines(Path file, Reader reader) {
            this.file = file;
            this.reader = new LineNumberReader(reader);
        }

        boolean advance() throws IOException {
            text.setLength(0);
            line = reader.getLineNumber() + 1;
            boolean inRemark = false;
            for (int c = reader.read(); c >= 0; c = reader.read()) {
                if (c == '\n' && !inRemark && isContinued()) {
                    text.setCharAt(text.length() - 1, ' ');
                } else if (c == '\n') {
                    return true;
                } else if (text.length() == LONGEST_LINE) {
                    throw fault("the line is longer than %d characters. Export the part again as OBJ.", LONGEST_LINE);
                } else {
                    inRemark |= c == '#';
                    if (!inRemark && c != '\uFEFF') {
                        text.append((char) c);
                    }
                }
            }
            return !text.isEmpty();
        }

        private boolean isContinued() {
            return !text.isEmpty() && text.charAt(text.length() - 1) == '\\';
        }

        String[] words() {
            return SPACE.split(text.toString().trim(), -1);
        }

        GeometryException fault(String format, Object... arguments) {
            return Inputs.fault(file + ":" + line, format, arguments);
        }
    }
}
