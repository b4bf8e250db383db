package org.lbw.model.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.model.DataTable;
import org.lbw.model.internal.formula.TableColumns.Column;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.table.NumberTable;
import org.lbw.model.internal.table.Row;
import org.lbw.model.internal.table.TextTable;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Unit;

/**
 * The numbers of a table, in SI and in rising order.
 *
 * @param knots the places along each argument
 * @param values for each component, its value at each point of the grid, with the last argument running fastest
 * @param notes warnings about how the file was read
 */
record TableGrid(
        List<Column> arguments,
        List<Column> components,
        List<double[]> knots,
        List<double[]> values,
        List<Problem> notes) {
    static TableGrid of(DataTable source, NumberTable table, boolean isSi) {
        TableColumns columns = new TableColumns(source, table, isSi);
        refuseRaggedRows(table.text());
        List<Column> arguments = columns.arguments();
        List<Column> components = columns.values(arguments);
        List<double[]> places =
                arguments.stream().map(column -> inSi(table, column)).toList();
        List<double[]> values =
                components.stream().map(column -> inSi(table, column)).toList();
        if (places.size() == 1) {
            refuseDisorder(table, arguments.getFirst(), places.getFirst());
        }
        List<double[]> knots = places.stream().map(TableGrid::distinct).toList();
        int[] rows = rowsOfPoints(table, places, knots);
        return new TableGrid(
                arguments,
                components,
                knots,
                values.stream()
                        .map(column -> IntStream.of(rows)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toList(),
                table.text().notes());
    }

    /** A cell too many or too few shifts those after it into another column. */
    private static void refuseRaggedRows(TextTable table) {
        int width =
                table.headed() > 0 ? table.headed() : table.rows().getFirst().width();
        for (Row row : table.rows()) {
            if (row.width() > width || (row.width() < width && !table.keepsEmptyCells())) {
                throw table.refusal(
                        row,
                        "this row has " + row.width() + " cells, and the " + (table.headed() > 0 ? "header " : "first ")
                                + width + ".",
                        "Give each row a cell for each column. Between commas, write decimals with a point.");
            }
        }
    }

    private static double[] inSi(NumberTable table, Column column) {
        Optional<Unit> unit = column.unit().filter(one -> one.factor() != 1 || one.offset() != 0);
        double[] numbers = table.numbers(column.index());
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (unit.isPresent() ? unit.get().toSi(numbers[i]) : numbers[i]) + 0.0;
            if (Math.abs(numbers[i]) > 1e300) {
                throw table.text()
                        .refusal(
                                table.text().rows().get(i),
                                "the value in " + table.describe(column.index()) + " is too large.",
                                "If it marks a missing value, remove the row.");
            }
        }
        return numbers;
    }

    private static double[] distinct(double[] numbers) {
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Sorting would interleave two records, or hide a clock that starts again. */
    private static void refuseDisorder(NumberTable table, Column column, double[] places) {
        for (int i = 1; i < places.length; i++) {
            if (places[i] == places[i - 1] || places[i] > places[i - 1] != places[1] > places[0]) {
                List<Row> rows = table.text().rows();
                throw table.text()
                        .refusal(
                                rows.get(i),
                                table.describe(column.index())
                                        + (places[i] == places[i - 1] ? " repeats " : " turns back to ")
                                        + Spelling.quote(rows.get(i).cell(column.index()))
                                        + ", but an argument must rise, or fall, from row to row.",
                                "Sort the rows and give each argument once; interpolation=\"step\" makes jumps. If the rows span a grid, name all its columns with argument=\"...\".");
            }
        }
    }

    private static int[] rowsOfPoints(NumberTable table, List<double[]> places, List<double[]> knots) {
        List<Row> all = table.text().rows();
        if (knots.stream().anyMatch(axis -> axis.length < 2)) {
            throw table.text()
                    .refusal(
                            all.getFirst(),
                            "an argument has only one value, so there is nothing to interpolate.",
                            "Give two or more.");
        }
        double points = knots.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
        if (points > all.size()) {
            throw table.text()
                    .refusal(
                            all.getFirst(),
                            "the arguments span a grid of "
                                    + knots.stream()
                                            .map(axis -> Integer.toString(axis.length))
                                            .collect(Collectors.joining(" x "))
                                    + " = " + Numbers.brief(points) + " points, and there are " + all.size() + " rows.",
                            "Give a row for every combination: scattered points must be put on a grid first.");
        }
        int[] rows = new int[(int) points];
        Arrays.fill(rows, -1);
        for (int row = 0; row < all.size(); row++) {
            int point = 0;
            for (int axis = 0; axis < knots.size(); axis++) {
                point = point * knots.get(axis).length + Arrays.binarySearch(knots.get(axis), places.get(axis)[row]);
            }
            if (rows[point] >= 0) {
                throw table.text()
                        .refusal(
                                all.get(row),
                                "this row has the same arguments as line "
                                        + all.get(rows[point]).line() + ".",
                                "Keep one of them.");
            }
            rows[point] = row;
        }
        return rows;
    }

    /** The first and the last place of an argument. */
    double from(int axis) {
        return knots.get(axis)[0];
    }

    double to(int axis) {
        return knots.get(axis)[knots.get(axis).length - 1];
    }

    /** Whether the values at the two ends of the first argument agree, to the digits that files commonly have. */
    boolean isClosed() {
        return values.stream().allMatch(column -> {
            int stride = column.length / knots.getFirst().length;
            DoubleSummaryStatistics range = Arrays.stream(column).summaryStatistics();
            return IntStream.range(0, stride)
                    .allMatch(i -> Math.abs(column[i] - column[column.length - stride + i])
                            <= 1e-6 * (range.getMax() - range.getMin()));
        });
    }

    /**
     * With the last point of the period before and the first two of the next, so that a cubic is smooth across the seam.
     *
     * @param count the points along the first argument that belong to one period
     */
    TableGrid wrapped(int count, double period) {
        double[] own = knots.getFirst();
        List<double[]> longer = new ArrayList<>(knots);
        longer.set(
                0,
                IntStream.range(-1, count + 2)
                        .mapToDouble(i -> own[Math.floorMod(i, count)] + period * Math.floorDiv(i, count))
                        .toArray());
        int stride = values.getFirst().length / own.length;
        return new TableGrid(
                arguments,
                components,
                longer,
                values.stream()
                        .map(column -> IntStream.range(-stride, (count + 2) * stride)
                                .mapToDouble(i -> column[Math.floorMod(i, count * stride)])
                                .toArray())
                        .toList(),
                notes);
    }

    /** A place along an argument, in the file's unit. */
    String shown(int axis, double place) {
        return arguments
                .get(axis)
                .unit()
                .filter(unit -> !unit.symbol().equals("1"))
                .map(unit -> Numbers.brief(unit.fromSi(place)) + "[" + unit.symbol() + "]")
                .orElseGet(() -> Numbers.brief(place));
    }
}
