package org.lbw.runs.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Unit;

/**
 * One of the ways to lay out the same problem. The axes that its methods take are those of the problem as its template
 * gives it, and lengths are in cells.
 */
final class Viewpoint {
    /** In SI the domain does not start at 0. */
    private static final double SI_ORIGIN = -3.25;

    private final int[] cells;
    /** The axis of the case that each axis of the problem becomes. */
    private final int[] axes;

    private final int[] signs;
    private final int[] shifts;
    /** The cells that are left out at the low end of each axis. */
    private final int[] cuts;

    private double[] metreSecondKilogram = {};
    private int substeps = 1;

    Viewpoint(int[] cells) {
        this.cells = cells.clone();
        axes = IntStream.range(0, cells.length).toArray();
        signs = Arrays.stream(cells).map(_ -> 1).toArray();
        shifts = new int[cells.length];
        cuts = new int[cells.length];
    }

    Viewpoint shifted(int axis, int by) {
        shifts[axis] = by;
        return this;
    }

    Viewpoint mirrored(int axis) {
        signs[axis] = -1;
        return this;
    }

    Viewpoint swapped(int first, int second) {
        axes[first] = second;
        axes[second] = first;
        return this;
    }

    Viewpoint upperHalf(int axis) {
        cuts[axis] = cells[axis] / 2;
        return this;
    }

    Viewpoint inSi(double metres, double seconds, double kilograms) {
        metreSecondKilogram = new double[] {metres, seconds, kilograms};
        return this;
    }

    Viewpoint withSubsteps(int count) {
        substeps = count;
        return this;
    }

    int dimensions() {
        return cells.length;
    }

    int substeps() {
        return substeps;
    }

    boolean isSi() {
        return metreSecondKilogram.length > 0;
    }

    boolean isHalf() {
        return Arrays.stream(cuts).anyMatch(cut -> cut > 0);
    }

    int sign(int axis) {
        return signs[axis];
    }

    /** 1, or −1 if the case is a mirror image of the problem. */
    int handedness() {
        boolean swaps = IntStream.range(0, axes.length).anyMatch(axis -> axes[axis] != axis);
        return Arrays.stream(signs).reduce(swaps ? -1 : 1, (a, b) -> a * b);
    }

    /** The case's name for an axis. */
    String letter(int axis) {
        return "xyz".substring(axes[axis], axes[axis] + 1);
    }

    /** The case's name for a face such as xmin; nothing if it lies in the half that is left out. */
    String face(String name) {
        int axis = name.charAt(0) - 'x';
        boolean isLow = name.endsWith("min");
        return isLow && cuts[axis] > 0 ? "" : letter(axis) + (isLow == (signs[axis] > 0) ? "min" : "max");
    }

    /** What 1 in lattice units is in the case. The unit of current is the one that makes ε₀ 1. */
    double size(Dimension dimension) {
        if (!isSi()) {
            return 1;
        }
        double metre = metreSecondKilogram[0];
        double second = metreSecondKilogram[1];
        double kilogram = metreSecondKilogram[2];
        double ampere = Math.sqrt(Unit.parse("eps0").factor() * kilogram * Math.pow(metre, 3)) / (second * second);
        return Math.pow(metre, dimension.exponent("m"))
                * Math.pow(second, dimension.exponent("s"))
                * Math.pow(kilogram, dimension.exponent("kg"))
                * Math.pow(ampere, dimension.exponent("A"));
    }

    String domain(List<Integer> periodic) {
        return String.format(
                Locale.ROOT,
                "<domain size='%s' origin='%s' cellSize='%s' timeStep='%s' periodic='%s'/>\n",
                tuple(axis -> (cells[axis] - cuts[axis]) + "*dx"),
                tuple(axis -> (cuts[axis] + origin()) + "*dx"),
                size(Dimension.LENGTH),
                size(Dimension.TIME) / substeps,
                String.join(
                        " ",
                        periodic.stream()
                                .filter(axis -> cuts[axis] == 0)
                                .map(this::letter)
                                .toList()));
    }

    /** A formula of the case for a coordinate of the problem. */
    String coordinate(int axis) {
        String along = "(" + letter(axis) + "/dx - " + (origin() + shifts[axis]) + ")";
        String wrapped = shifts[axis] == 0 ? along : "mod(" + along + ", " + cells[axis] + ")";
        return signs[axis] > 0 ? wrapped : "(" + cells[axis] + " - " + wrapped + ")";
    }

    /** It is not wrapped, so that the points of one shape stay together. */
    String point(List<String> coordinates) {
        return tuple(axis -> "(" + (origin() + shifts[axis] + (signs[axis] > 0 ? 0 : cells[axis])) + " + " + signs[axis]
                + "*(" + coordinates.get(axis) + "))*dx");
    }

    String vector(List<String> components, int sign) {
        return tuple(axis -> sign * signs[axis] + "*(" + components.get(axis) + ")");
    }

    /** Where a cell of the problem is among those of the case, x running fastest; −1 if it is left out. */
    int cell(int index) {
        int[] place = new int[cells.length];
        int rest = index;
        for (int axis = 0; axis < cells.length; axis++) {
            int along = rest % cells[axis];
            rest /= cells[axis];
            place[axis] =
                    Math.floorMod((signs[axis] > 0 ? along : -1 - along) + shifts[axis], cells[axis]) - cuts[axis];
            if (place[axis] < 0) {
                return -1;
            }
        }
        int found = 0;
        for (int slot = cells.length - 1; slot >= 0; slot--) {
            int axis = axes[slot];
            found = found * (cells[axis] - cuts[axis]) + place[axis];
        }
        return found;
    }

    private double origin() {
        return isSi() ? SI_ORIGIN : 0;
    }

    /** A swap is its own inverse, so the axes also tell which axis of the problem fills each place. */
    private String tuple(IntFunction<String> component) {
        return Arrays.stream(axes).mapToObj(component).collect(Collectors.joining(", ", "(", ")"));
    }
}
