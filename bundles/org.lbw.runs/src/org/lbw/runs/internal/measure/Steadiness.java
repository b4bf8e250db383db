package org.lbw.runs.internal.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.Grid;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;

/**
 * Tells when results and fields no longer change. They must be steady over two intervals in a row, since an
 * oscillation looks steady over the one around its turning point.
 */
public final class Steadiness {
    /** A larger field is judged by this many of its cells at most, evenly spread. */
    private static final long MOST_CELLS = 1 << 18;

    /**
     * @param fields the components of each
     * @param tolerance the largest change over an interval, relative to the value; for a field, in the 2-norm
     */
    public record Goal(List<String> results, List<List<Expr>> fields, double tolerance, long every) {}

    private final Goal goal;
    private List<double[]> before = List.of();
    private int steadyIntervals;

    public Steadiness(Goal goal) {
        this.goal = goal;
    }

    public long every() {
        return goal.every();
    }

    public boolean isReached() {
        return steadyIntervals >= 2;
    }

    public void observe(Readings readings) {
        List<double[]> now = Stream.concat(
                        goal.results().stream()
                                .map(name -> new double[] {readings.of(name).value()}),
                        goal.fields().stream().map(field -> sample(field, readings.lattice())))
                .toList();
        boolean steady = before.size() == now.size()
                && IntStream.range(0, now.size()).allMatch(i -> isClose(before.get(i), now.get(i)));
        steadyIntervals = steady ? steadyIntervals + 1 : 0;
        before = now;
    }

    /** Starts counting again, after a change from outside. */
    public void disturb() {
        steadyIntervals = 0;
    }

    private static double[] sample(List<Expr> field, Measurements lattice) {
        Grid grid = lattice.grid();
        int stride = (int) Math.ceil(Math.pow((double) grid.cells() / MOST_CELLS, 1.0 / grid.dimensions()));
        return Arrays.stream(lattice.sample(field, grid.box(), stride))
                .flatMapToDouble(Arrays::stream)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private boolean isClose(double[] old, double[] now) {
        double change = 0;
        double size = 0;
        for (int i = 0; i < now.length; i++) {
            change += (now[i] - old[i]) * (now[i] - old[i]);
            size += now[i] * now[i];
        }
        return Math.sqrt(change) <= goal.tolerance() * Math.sqrt(size);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(steadyIntervals);
        out.writeInt(before.size());
        for (double[] values : before) {
            out.writeInt(values.length);
            for (double value : values) {
                out.writeDouble(value);
            }
        }
    }

    public void read(DataInput in) throws IOException {
        steadyIntervals = in.readInt();
        before = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            double[] values = new double[in.readInt()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readDouble();
            }
            before.add(values);
        }
    }
}
