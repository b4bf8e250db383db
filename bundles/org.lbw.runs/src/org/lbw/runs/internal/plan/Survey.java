package org.lbw.runs.internal.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.Face;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.internal.UniformProgram;
import org.lbw.runs.Range;

/** Finds the range of a formula without a lattice, from samples. */
final class Survey {
    /** Samples along an axis, by the number of axes. They are odd, so that one lies in the middle. */
    private static final List<Integer> SAMPLES = List.of(1, 1025, 65, 17);

    private static final List<Integer> SAMPLES_WITH_TIME = List.of(1, 129, 33, 17, 9);

    /** One coordinate, or the step, with the values that it runs through. */
    private record Sweep(Symbol symbol, double from, double to) {}

    private final SchemeBuilder scheme;
    private final Map<Symbol, ToDoubleFunction<SplittableRandom>> others = new HashMap<>();

    Survey(SchemeBuilder scheme) {
        this.scheme = scheme;
    }

    /** Says how to draw the value of an input that is no coordinate, and gives the input back. */
    Expr knowing(Expr input, ToDoubleFunction<SplittableRandom> value) {
        others.put(symbol(input), value);
        return input;
    }

    /** Over the centres of all cells, at step 0. */
    Range atStart(Expr value) {
        return over(value, cells(), 0);
    }

    /** Over the faces among the regions, or over the domain for a body, from step 0 to the last. */
    Range on(Expr value, Set<Integer> regions, double lastStep) {
        return regions.stream()
                .map(Face::ofRegion)
                .distinct()
                .map(face -> over(value, face.map(this::face).orElseGet(this::cells), lastStep))
                .reduce((a, b) -> new Range(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())))
                .orElse(Range.UNKNOWN);
    }

    private List<Sweep> cells() {
        return IntStream.range(0, scheme.grid().dimensions())
                .mapToObj(axis -> new Sweep(
                        symbol(scheme.position().get(axis)), 0.5, scheme.grid().size(axis) - 0.5))
                .toList();
    }

    private List<Sweep> face(Face face) {
        List<Sweep> sweeps = new ArrayList<>(cells());
        double place = face.isUpper() ? scheme.grid().size(face.axis()) : 0;
        sweeps.set(face.axis(), new Sweep(sweeps.get(face.axis()).symbol(), place, place));
        return sweeps;
    }

    private Range over(Expr value, List<Sweep> space, double lastStep) {
        if (value instanceof Expr.Constant(double constant)) {
            return new Range(constant, constant);
        }
        Set<Symbol> read = Graphs.symbols(value);
        List<Sweep> sweeps = Stream.concat(space.stream(), Stream.of(new Sweep(symbol(scheme.step()), 0, lastStep)))
                .filter(sweep -> read.contains(sweep.symbol()))
                .toList();
        List<Symbol> drawn = read.stream().filter(others::containsKey).toList();
        if (sweeps.size() + drawn.size() < read.size()) {
            return Range.UNKNOWN;
        }
        return sample(value, sweeps, drawn, lastStep > 0 && read.contains(symbol(scheme.step())));
    }

    private Range sample(Expr value, List<Sweep> sweeps, List<Symbol> drawn, boolean withTime) {
        UniformProgram program = new UniformProgram(
                List.of(value),
                Stream.concat(sweeps.stream().map(Sweep::symbol), drawn.stream())
                        .toList());
        int axes =
                (int) sweeps.stream().filter(sweep -> sweep.to() > sweep.from()).count();
        int each = (withTime ? SAMPLES_WITH_TIME : SAMPLES).get(axes);
        int count = Math.max((int) Math.pow(each, axes), drawn.isEmpty() ? 1 : 64);
        SplittableRandom random = new SplittableRandom(1);
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        double[] inputs = new double[sweeps.size() + drawn.size()];
        double[] result = new double[1];
        for (int sample = 0; sample < count; sample++) {
            place(sweeps, sample, each, inputs);
            for (int i = 0; i < drawn.size(); i++) {
                inputs[sweeps.size() + i] =
                        Objects.requireNonNull(others.get(drawn.get(i))).applyAsDouble(random);
            }
            program.evaluate(inputs, result);
            // A formula may well have no value inside a body, where nothing asks for one.
            if (!Double.isNaN(result[0])) {
                seen.accept(result[0]);
            }
        }
        return seen.getCount() == 0 ? Range.UNKNOWN : new Range(seen.getMin(), seen.getMax());
    }

    /** Puts each coordinate at the cell centre, or the step, that a digit of the sample's number stands for. */
    private static void place(List<Sweep> sweeps, int sample, int each, double[] inputs) {
        int digits = sample;
        for (int i = 0; i < sweeps.size(); i++) {
            Sweep sweep = sweeps.get(i);
            inputs[i] = sweep.from();
            if (sweep.to() > sweep.from()) {
                inputs[i] += Math.rint((sweep.to() - sweep.from()) * (digits % each) / (each - 1));
                digits /= each;
            }
        }
    }

    private static Symbol symbol(Expr input) {
        return ((Expr.Input) input).symbol();
    }
}
