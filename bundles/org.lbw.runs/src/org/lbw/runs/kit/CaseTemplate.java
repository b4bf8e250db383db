package org.lbw.runs.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.quantity.Dimension;

/** Writes the template of an {@link Invariance} as a case, from one viewpoint. */
final class CaseTemplate {
    private static final Pattern MARK = Pattern.compile("\\$([a-z]+)");
    private static final Pattern UNIT = Pattern.compile("\\[([^\\]]+)]");
    private static final Pattern UNIT_ATTRIBUTE = Pattern.compile(" unit=[\"'][^\"']*[\"']");

    private final Viewpoint view;
    private final Random random;

    private CaseTemplate(Viewpoint view, Random random) {
        this.view = view;
        this.random = random;
    }

    /** Every viewpoint draws the same random numbers, if it is given a generator in the same state. */
    static String write(String template, Viewpoint view, Random random) {
        CaseTemplate writer = new CaseTemplate(view, random);
        String elements = writer.scaled(writer.expanded(template));
        return view.isSi() ? elements : UNIT_ATTRIBUTE.matcher(elements).replaceAll("");
    }

    private String expanded(String text) {
        StringBuilder written = new StringBuilder();
        Matcher mark = MARK.matcher(text);
        int done = 0;
        while (mark.find(done)) {
            written.append(text, done, mark.start());
            done = mark.end();
            List<String> arguments = List.of();
            if (text.startsWith("(", done)) {
                int close = partner(text, done, 1);
                arguments = split(expanded(text.substring(done + 1, close)));
                done = close + 1;
            }
            written.append(meaning(mark.group(1), arguments));
        }
        return written.append(text.substring(done)).toString();
    }

    private String meaning(String mark, List<String> arguments) {
        return switch (mark) {
            case "x", "y", "z" -> view.coordinate(mark.charAt(0) - 'x');
            case "xmin", "xmax", "ymin", "ymax", "zmin", "zmax" -> view.face(mark);
            case "point" -> view.point(arguments);
            case "vector" -> view.vector(arguments, 1);
            case "axial" ->
                arguments.size() == 1
                        ? "(" + view.handedness() + "*(" + arguments.getFirst() + "))"
                        : view.vector(arguments, view.handedness());
            case "mirror" -> view.isHalf() ? String.join(", ", arguments) : "";
            case "random" ->
                "(" + random.nextDouble(Double.parseDouble(arguments.get(0)), Double.parseDouble(arguments.get(1)))
                        + ")";
            case "either" -> arguments.get(random.nextInt(arguments.size()));
            default -> throw new IllegalArgumentException("a template has no $" + mark);
        };
    }

    /** Multiplies each value that has a unit by the size of the lattice's unit of its dimension. */
    private String scaled(String text) {
        StringBuilder written = new StringBuilder();
        Matcher unit = UNIT.matcher(text);
        int done = 0;
        while (unit.find()) {
            written.append(text, done, unit.start());
            done = unit.end();
            Dimension dimension = Dimension.of(unit.group(1));
            if (dimension.isNone()) {
                written.append(unit.group());
            } else if (view.isSi()) {
                written.insert(startOfLastValue(written.toString()), '(');
                written.append('*').append(view.size(dimension)).append('[' + dimension.unit() + "])");
            }
        }
        return written.append(text.substring(done)).toString();
    }

    private static int startOfLastValue(String text) {
        int start = text.endsWith(")") ? partner(text, text.length() - 1, -1) : text.length();
        while (start > 0
                && (Character.isJavaIdentifierPart(text.charAt(start - 1))
                        || text.charAt(start - 1) == '.'
                        || text.substring(Math.max(start - 3, 0), start).matches("\\d[eE][-+]"))) {
            start--;
        }
        return start;
    }

    /** The parenthesis that matches the one at an index, looked for in a direction. */
    private static int partner(String text, int index, int direction) {
        int depth = 0;
        for (int at = index; at >= 0 && at < text.length(); at += direction) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new IllegalArgumentException("a parenthesis of the template has no partner: " + text);
    }

    private static List<String> split(String arguments) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0;
                at < arguments.length();
                at = 1 + (arguments.charAt(at) == '(' ? partner(arguments, at, 1) : at)) {
            if (arguments.charAt(at) == ',') {
                parts.add(arguments.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(arguments.substring(start).strip());
        return parts;
    }
}
