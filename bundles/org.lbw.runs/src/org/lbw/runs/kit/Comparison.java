package org.lbw.runs.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Compares the end of a problem with that of the same problem from another viewpoint.
 *
 * @param axial the fields and results that change their sign in a mirror image
 */
record Comparison(Ending original, Ending image, Viewpoint view, Set<String> axial) {
    private static final Pattern COMPONENT = Pattern.compile("(.+)_([xyz])");
    private static final Pattern FACE = Pattern.compile("(?<![a-z])[xyz]m(in|ax)(?![a-z])");
    /** What rounding leaves, in lattice units, of a value that should be 0. */
    private static final double NOTHING = 1e-13;

    /** The name of the vector if this is the name of a component, else the name itself. */
    static String stem(String name) {
        Matcher component = COMPONENT.matcher(name);
        return component.matches() ? component.group(1) : name;
    }

    /**
     * A line for each of the names whose values differ by more than a fraction of their largest.
     *
     * @param share what part of a result the image should have
     */
    List<String> differences(List<String> names, double tolerance, double share) {
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            double[] expected = original.field(name);
            double[] found = inImage(name, share);
            double largest = largest(name);
            int worst = 0;
            double[] errors = new double[expected.length];
            for (int i = 0; i < expected.length; i++) {
                boolean isLeftOut = original.isField(name) && view.cell(i) < 0;
                errors[i] = isLeftOut ? 0 : distance(expected[i], found[i]);
                worst = errors[i] > errors[worst] ? i : worst;
            }
            if (errors[worst] > tolerance * largest + NOTHING) {
                lines.add(String.format(
                        Locale.ROOT,
                        "%s%s is %s, not %s: off by %.2g of its largest value",
                        name,
                        original.isField(name) ? " in cell " + worst : "",
                        found[worst],
                        expected[worst],
                        errors[worst] / largest));
            }
        }
        return lines;
    }

    private static double distance(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.isNaN(a) == Double.isNaN(b) ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.abs(a - b);
    }

    /** Over all components. */
    private double largest(String name) {
        return original.names().stream()
                .filter(other -> stem(other).equals(stem(name)))
                .flatMapToDouble(other -> DoubleStream.of(original.field(other)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** The image's values in the order, the directions and the units of the original. */
    private double[] inImage(String name, double share) {
        String there = FACE.matcher(name).replaceAll(face -> view.face(face.group()));
        double sign = axial.contains(stem(name)) ? view.handedness() : 1;
        Matcher component = COMPONENT.matcher(there);
        if (component.matches() && component.group(2).charAt(0) - 'x' < view.dimensions()) {
            int axis = component.group(2).charAt(0) - 'x';
            there = component.group(1) + "_" + view.letter(axis);
            sign *= view.sign(axis);
        }
        double[] values = image.field(there);
        double factor = view.isSi()
                ? sign
                        * image.unit(there).factor()
                        / view.size(image.unit(there).dimension())
                : sign;
        if (!original.isField(name)) {
            return new double[] {values[0] * factor / share};
        }
        double[] ordered = new double[original.field(name).length];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = view.cell(i) < 0 ? Double.NaN : values[view.cell(i)] * factor;
        }
        return ordered;
    }
}
