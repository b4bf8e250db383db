package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.scan.ValueShares;
import org.lbw.geometry.internal.shapes.Point;

/**
 * An array whose header says where its voxels lie.
 *
 * @param sizes along each index in space, the fastest first; at most three
 * @param steps from a voxel to the next along each of them; none if the file does not say
 * @param unit of the steps; empty if the file does not say
 */
record Volume(Path file, List<Integer> sizes, List<Point> steps, String unit) {
    private static final double ALIGNED = 1e-3;

    /**
     * One of several arrays that are stored through each other.
     *
     * @param run how many values of one array follow each other
     */
    record Part(int index, int of, long run) {
        static final Part ALL = new Part(0, 1, 1);

        Numbers.Sink filter(Numbers.Sink sink) {
            long[] seen = {0};
            return of == 1
                    ? sink
                    : (values, count) -> {
                        int kept = 0;
                        for (int i = 0; i < count; i++) {
                            if (seen[0]++ / run % of == index) {
                                values[kept++] = values[i];
                            }
                        }
                        sink.accept(values, kept);
                    };
        }
    }

    @FunctionalInterface
    interface Values {
        void read(long count, Numbers.Sink sink) throws IOException;
    }

    /** The numbers in a text of a header, which must be so many. */
    static double[] numbers(Path file, String name, String text, int count) {
        try {
            double[] numbers = Stream.of(text.strip().split("[\\s,]+"))
                    .mapToDouble(word -> word.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(word))
                    .toArray();
            if (numbers.length == count) {
                return numbers;
            }
            throw new NumberFormatException();
        } catch (NumberFormatException _) {
            throw Inputs.fault(
                    file,
                    "'%s' is '%.80s'. It must be %d numbers: correct it, or save the file again.",
                    name,
                    text,
                    count);
        }
    }

    /** Each index goes along the axis that is nearest to its step, in the direction of that step. */
    Scan scan(ScanOptions options, Part part, List<String> warnings, Values values) {
        List<Integer> axes = new ArrayList<>();
        Set<Integer> reversed = new HashSet<>();
        int[] size = {1, 1, 1};
        Point sides = Point.all(steps.isEmpty() ? 1 : steps.getFirst().length());
        for (int index = 0; index < sizes.size(); index++) {
            Point step = steps.isEmpty() ? Point.unit(index) : steps.get(index);
            int axis = step.length() > 0 ? step.dominantAxis() : index;
            axes.add(axis);
            size[axis] = sizes.get(index);
            sides = sides.with(axis, step.length());
            if (step.get(axis) < 0) {
                reversed.add(axis);
            }
        }
        Optional<Spacing> spacing = Optional.of(Spacing.of(file, sides, unit)).filter(_ -> !steps.isEmpty());
        checkDirections(axes, warnings);
        Layout layout = new Layout(
                new Site(size[0], size[1], size[2]),
                Stream.concat(axes.stream(), Layout.X_FASTEST.stream())
                        .distinct()
                        .toList(),
                reversed);
        requireNoOtherLayout(options.basic(), layout);
        return new Scan(
                file,
                layout,
                Optional.empty(),
                spacing,
                warnings,
                sink -> values.read(Math.multiplyExact(layout.count(), part.of()), part.filter(sink)));
    }

    private void checkDirections(List<Integer> axes, List<String> warnings) {
        double turn = 0;
        for (int i = 0; i < steps.size(); i++) {
            Point along = steps.get(i).normalised();
            turn = Math.max(turn, along.with(axes.get(i), 0).length());
            for (int j = 0; j < i; j++) {
                if (Math.abs(along.dot(steps.get(j).normalised())) > ALIGNED
                        || axes.get(i).equals(axes.get(j))) {
                    throw Inputs.fault(
                            file, "its grid is sheared, or lies diagonally. Resample it on a grid along x, y and z.");
                }
            }
        }
        if (turn > ALIGNED) {
            warnings.add("its grid is turned by "
                    + ValueShares.text((float) Math.rint(10 * Math.toDegrees(Math.asin(turn))) / 10)
                    + " degrees, and is laid along the nearest axes. A Transform can turn it back.");
        }
    }

    private void requireNoOtherLayout(ReadOptions options, Layout layout) {
        List<Integer> stated = options.size();
        boolean fits = stated.size() <= 3
                && IntStream.range(0, stated.size())
                        .allMatch(axis -> stated.get(axis) == layout.size().get(axis));
        if (!fits || !List.of("", "zyx").contains(options.axisOrder().strip())) {
            throw Inputs.fault(
                    file,
                    "the file states its own axes, with %s voxels. Leave out the size and the order; a crop takes a part.",
                    Layout.text(layout.size()));
        }
    }
}
