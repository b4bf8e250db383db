package org.lbw.model.internal.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.problem.QuickFix;

/** Fixes for a domain whose size and cell size do not suit each other. */
public record CellSizes(Parameters parameters) {
    /** How far from a whole number of cells a side may be, as it is when written with a few digits. */
    public static final double SLACK = 1e-4;

    /** Enough cells to show a flow and few enough to run at once, by the number of dimensions. */
    private static final List<Integer> USUAL_CELLS = List.of(200, 20_000, 250_000);

    /** A cell size that gives a moderate number of cells. It changes the size a little if no such divides every side. */
    public QuickFix moderate() {
        double[] size = parameters.size();
        double volume = Arrays.stream(size).reduce(1, (a, b) -> a * b);
        double wanted = Math.min(
                Math.pow(volume / USUAL_CELLS.get(size.length - 1), 1.0 / size.length),
                Arrays.stream(size).min().orElseThrow() / 4);
        return near(wanted);
    }

    /** A cell size of about this much. */
    public QuickFix near(double wanted) {
        double cell = divisor(wanted).orElse(Lengths.rounded(wanted, 2));
        Lengths lengths = new Lengths(parameters.isSi());
        double[] size = whole(cell);
        boolean resizes = !divides(cell);
        String label = "Use cells of " + lengths.words(cell) + " (" + counts(cell) + ")"
                + (resizes ? " in a domain of " + lengths.words(size) : "");
        return QuickFix.change(label, parameters.root(), root -> {
            root.getDomain().setCellSize(lengths.formula(cell));
            if (resizes) {
                root.getDomain().setSize(lengths.formula(size));
            }
            if (lengths.isSi() && !root.getDomain().eIsSet(Literals.DOMAIN__TIME_STEP)) {
                root.getDomain().setTimeStep("auto");
            }
        });
    }

    /** The nearest size that is a whole number of the present cells. */
    public QuickFix wholeSize() {
        Lengths lengths = new Lengths(parameters.isSi());
        double[] size = whole(parameters.dx());
        return QuickFix.set(parameters.root().getDomain(), Literals.DOMAIN__SIZE, lengths.formula(size))
                .labelled(
                        lengths.isSi()
                                ? "Make the domain " + lengths.words(size) + " (" + counts(parameters.dx()) + " cells)"
                                : "Use " + counts(parameters.dx()) + " cells");
    }

    /** A cell size within a third of this one that divides every side: one of few digits, and then the nearest. */
    public OptionalDouble divisor(double wanted) {
        double shortest = Arrays.stream(parameters.size()).min().orElseThrow();
        double count = Math.min(shortest / wanted, 100_000);
        return IntStream.rangeClosed((int) Math.ceil(0.75 * count), (int) (1.34 * count))
                .mapToObj(cells -> shortest / cells)
                .filter(this::divides)
                .min(Comparator.comparing((Double cell) -> Math.abs(Lengths.rounded(cell, 2) / cell - 1) > 1e-9)
                        .thenComparing(cell -> Math.abs(cell - wanted)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private boolean divides(double cell) {
        return Arrays.stream(parameters.size())
                .allMatch(side -> side / cell > 0.5 && Math.abs(side / cell - Math.rint(side / cell)) <= SLACK);
    }

    private double[] whole(double cell) {
        return Arrays.stream(parameters.size())
                .map(side -> Math.max(Math.rint(side / cell), 1) * cell)
                .toArray();
    }

    private String counts(double cell) {
        return Arrays.stream(whole(cell))
                .mapToObj(side -> Long.toString(Math.round(side / cell)))
                .collect(Collectors.joining(" × "));
    }
}
