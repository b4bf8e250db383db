package org.lbw.ui.live.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Graph;

/**
 * Fits lines to a pair of axes.
 *
 * @param skipsSpike whether a spike at the very start, such as a sudden start makes, may run off a linear axis
 */
record Scaling(boolean logX, boolean logY, boolean skipsSpike) {
    /** The graph of the points that the axes can show. */
    Graph graph(String across, String up, List<Graph.Line> all) {
        List<Graph.Line> lines = all.stream()
                .map(this::showable)
                .filter(line -> line.x().length > 0)
                .toList();
        ValueRange xs = range(lines.stream().map(Graph.Line::x), logX, 0);
        ValueRange ys = range(lines.stream().map(Graph.Line::y), logY, 0.06);
        if (skipsSpike && !logY) {
            ValueRange settled = range(lines.stream().map(Scaling::afterStart), false, 0.15);
            ys = ys.span() > 3 * settled.span() && settled.span() > 1e-3 * ys.span() ? settled : ys;
        }
        return new Graph(new Graph.Scale(across, xs, logX), new Graph.Scale(up, ys, logY), lines);
    }

    /** The line with the lowest and the highest point of each of so many stretches: on a screen it looks the same. */
    static Graph.Line thinned(Graph.Line line, int stretches) {
        int size = line.x().length;
        if (size <= 3 * stretches) {
            return line;
        }
        double[] y = line.y();
        // The first points stay, since a logarithmic axis spreads them out.
        IntStream.Builder kept = IntStream.builder();
        IntStream.range(0, stretches / 2).forEach(kept);
        for (int from = stretches / 2, length = size / stretches; from < size; from += length) {
            int low = from;
            int high = from;
            for (int i = from; i < Math.min(from + length, size); i++) {
                low = y[i] < y[low] ? i : low;
                high = y[i] > y[high] ? i : high;
            }
            kept.add(Math.min(low, high)).add(Math.max(low, high));
        }
        return part(line, kept.add(size - 1).build().distinct().toArray());
    }

    private Graph.Line showable(Graph.Line line) {
        return part(
                line,
                IntStream.range(0, line.x().length)
                        .filter(i -> fits(line.x()[i], logX) && fits(line.y()[i], logY))
                        .toArray());
    }

    private static boolean fits(double value, boolean isLogarithmic) {
        return Math.abs(value) < 1e150 && (!isLogarithmic || value > 1e-150);
    }

    private static Graph.Line part(Graph.Line line, int[] indices) {
        double[] x = Arrays.stream(indices).mapToDouble(i -> line.x()[i]).toArray();
        double[] y = Arrays.stream(indices).mapToDouble(i -> line.y()[i]).toArray();
        return new Graph.Line(line.label(), x, y, line.style(), line.colour());
    }

    private static double[] afterStart(Graph.Line line) {
        int size = line.y().length;
        return line.style() == Graph.Style.SOLID && size >= 20
                ? Arrays.copyOfRange(line.y(), size / 20, size)
                : line.y();
    }

    private static ValueRange range(Stream<double[]> values, boolean isLogarithmic, double margin) {
        DoubleSummaryStatistics all = values.flatMapToDouble(Arrays::stream).summaryStatistics();
        if (all.getCount() == 0) {
            return new ValueRange(isLogarithmic ? 0.1 : 0, 1);
        }
        if (!isLogarithmic) {
            return ValueRange.around(all.getMin(), all.getMax()).padded(margin);
        }
        double top = Math.ceil(Math.log10(all.getMax()));
        return new ValueRange(
                Math.pow(10, Math.clamp(Math.floor(Math.log10(all.getMin())), top - 18, top - 1)), Math.pow(10, top));
    }
}
