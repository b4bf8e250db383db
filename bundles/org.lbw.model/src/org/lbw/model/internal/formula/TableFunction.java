package org.lbw.model.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Interpolant;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.DataTable;
import org.lbw.model.Outside;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.syntax.Node;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Level;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;
import org.lbw.model.quantity.Unit;

/** A table of the case, as formulas call it. */
public final class TableFunction {
    /** A period this close to the span of the rows, as a share of their mean distance, is that span. */
    private static final double SAME_PERIOD = 1e-3;

    /** A component, as a constant and what varies about it. */
    private record Part(double level, Interpolant rest) {}

    private final DataTable source;
    private final TableGrid grid;
    private final double period;
    private final boolean isFloat;
    private final List<Part> parts;

    TableFunction(DataTable source, TableGrid grid, Optional<Quantity> statedPeriod, boolean isFloat) {
        this.source = source;
        this.grid = grid;
        this.isFloat = isFloat;
        if (statedPeriod.isPresent() && !repeats()) {
            throw new InputException(
                    source,
                    Literals.DATA_TABLE__PERIOD,
                    Settings.describe(source) + " has a period, but does not repeat.",
                    "Add outside=\"repeat\", or remove the period.");
        }
        period = repeats() ? statedPeriod.map(this::checked).orElseGet(this::ownPeriod) : 0;
        TableGrid whole = repeats() ? periodic() : grid;
        parts = whole.values().stream()
                .map(values -> part(whole.knots(), values))
                .toList();
    }

    private boolean repeats() {
        return source.getOutside() == Outside.REPEAT;
    }

    private double span() {
        return grid.to(0) - grid.from(0);
    }

    private double spacing() {
        return span() / (grid.knots().getFirst().length - 1);
    }

    private double ownPeriod() {
        if (!grid.isClosed()) {
            throw new InputException(
                    source,
                    Literals.DATA_TABLE__OUTSIDE,
                    "the last row of " + Settings.describe(source)
                            + " differs from the first, so its period is not clear.",
                    "Add period=\"" + grid.shown(0, span() + spacing())
                            + "\" if the first row follows the last as any other does, or period=\""
                            + grid.shown(0, span()) + "\" if the last row ends the period.");
        }
        return span();
    }

    private double checked(Quantity stated) {
        Dimension needed = dimension(0).orElse(stated.dimension());
        if (!stated.fits(needed) || stated.number() < span() - SAME_PERIOD * spacing()) {
            throw new InputException(
                    source,
                    Literals.DATA_TABLE__PERIOD,
                    "the period does not cover the rows of " + Settings.describe(source) + ", which span "
                            + grid.shown(0, span()) + ".",
                    "Give that much or more, or keep one period in the file.");
        }
        return stated.number();
    }

    /** Rows that fill the period and end on another value jump back to the first, as a saw tooth does. */
    private TableGrid periodic() {
        int count = grid.knots().getFirst().length;
        if (period > span() + SAME_PERIOD * spacing()) {
            return grid.wrapped(count, period);
        }
        return grid.isClosed() && grid.knots().getFirst()[count - 2] < grid.from(0) + period
                ? grid.wrapped(count - 1, period)
                : grid;
    }

    /** In float, a level far above the changes is kept apart from them, so that it is added in double precision. */
    private Part part(List<double[]> knots, double[] values) {
        boolean isFar = Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) < Math.abs(values[0]) / 2);
        double level = isFloat && isFar ? values[0] : 0;
        if (knots.stream()
                .anyMatch(axis -> !Double.isFinite(axis[axis.length - 1] - axis[0])
                        || IntStream.range(1, axis.length).anyMatch(i -> axis[i] <= axis[i - 1]))) {
            throw new InputException(
                    source,
                    Literals.DATA_TABLE__PERIOD,
                    "the period is too long to tell the rows apart.",
                    "Give a shorter one.");
        }
        return new Part(
                level,
                Interpolant.of(
                        Settings.name(source),
                        Interpolant.Kind.valueOf(source.getInterpolation().name()),
                        knots,
                        Arrays.stream(values).map(value -> value - level).toArray()));
    }

    private Optional<Dimension> dimension(int axis) {
        return grid.arguments().get(axis).unit().map(Unit::dimension);
    }

    public DataTable source() {
        return source;
    }

    /** The warnings about how its file was read. */
    public List<Problem> notes() {
        return grid.notes();
    }

    /** Whether the user is to be told if this argument goes beyond the rows. */
    public boolean reports(int axis) {
        return source.getOutside() == Outside.REPORT || (repeats() && axis > 0);
    }

    /** That it is read at a place beyond its rows, as the start of a sentence. */
    public String beyond(int axis, double place) {
        return Settings.describe(source) + " goes from " + grid.shown(axis, grid.from(axis)) + " to "
                + grid.shown(axis, grid.to(axis)) + (grid.knots().size() > 1 ? " in argument " + (axis + 1) : "")
                + ", and is read at " + grid.shown(axis, place);
    }

    /** What to do about that. */
    public String remedy() {
        return "Check the unit of its argument, and add rows"
                + (repeats() ? "." : " or say what holds there: outside=\"hold\", \"zero\", \"extend\" or \"repeat\".");
    }

    /** How far beyond an end of the rows an argument may be by rounding alone. */
    public double slack(int axis) {
        return (isFloat ? 3e-7 : 1e-12) * Math.max(Math.abs(grid.from(axis)), Math.abs(grid.to(axis)));
    }

    Quantity call(Node.Call call, List<Quantity> arguments) {
        Arithmetic at = new Arithmetic(call.name());
        if (arguments.size() != grid.knots().size()) {
            throw at.fault(
                    Settings.describe(source) + " takes " + grid.knots().size()
                            + (grid.knots().size() == 1 ? " argument" : " arguments") + ", not " + arguments.size(),
                    "Give one for each column that its argument=\"...\" names, and write decimals with a point.");
        }
        List<Expr> places = IntStream.range(0, arguments.size())
                .mapToObj(axis -> argument(at, axis, call.arguments().get(axis), arguments.get(axis)))
                .toList();
        Optional<Unit> unit = grid.components().getFirst().unit();
        Dimension dimension = unit.map(Unit::dimension).orElse(Dimension.NONE);
        return Arithmetic.pure(Expr.ZERO, arguments.toArray(Quantity[]::new))
                .withComponents(parts.stream().map(part -> value(part, places)).toList(), parts.size() > 1)
                .withDimension(dimension, dimension.isNone() ? Certainty.ASSUMED : Certainty.STATED)
                .withLevel(unit.filter(one -> one.offset() != 0).isPresent() ? Level.CELSIUS : Level.UNKNOWN);
    }

    private Expr argument(Arithmetic at, int axis, Node written, Quantity given) {
        Expr place = at.scalar(given);
        Dimension needed = dimension(axis).orElse(given.dimension());
        // A coordinate passes for anything in a formula without units, but not where it stands alone.
        boolean isOtherCoordinate = written instanceof Node.Name
                && !given.dimension().isNone()
                && !given.dimension().equals(needed)
                && Evaluation.isCoordinate(written.names().getFirst().text());
        if (!given.fits(needed) || isOtherCoordinate) {
            throw at.fault(
                    Settings.describe(source) + " takes " + Arithmetic.inWords(needed) + ", not "
                            + Arithmetic.inWords(given.dimension()),
                    "Check the argument, and the table's argumentUnit.");
        }
        if (repeats() && axis == 0) {
            // Rounding must not leave the start of a period at the end of the one before.
            return place.minus(
                    place.minus(grid.from(0)).over(period).plus(1e-12).floor().times(period));
        }
        if (reports(axis)
                && place instanceof Expr.Constant(double number)
                && within(axis, place).is(0)) {
            throw at.fault(beyond(axis, number), remedy());
        }
        return place;
    }

    private Expr within(int axis, Expr place) {
        return Expr.of(grid.from(axis) - slack(axis))
                .atMost(place)
                .times(place.atMost(Expr.of(grid.to(axis) + slack(axis))));
    }

    private Expr value(Part part, List<Expr> places) {
        Expr value = part.rest().at(places).plus(part.level());
        List<Expr> nearest = IntStream.range(0, places.size())
                .mapToObj(axis -> places.get(axis).max(Expr.of(grid.from(axis))).min(Expr.of(grid.to(axis))))
                .toList();
        for (int axis = 0; axis < places.size(); axis++) {
            value = switch (source.getOutside()) {
                case ZERO -> within(axis, places.get(axis)).choose(value, Expr.ZERO);
                case EXTEND ->
                    value.plus(part.rest()
                            .slope(axis)
                            .at(nearest)
                            .times(places.get(axis).minus(nearest.get(axis))));
                case REPORT, HOLD, REPEAT -> value;
            };
        }
        return value;
    }

    /** The first and the last place of an argument in the file, in SI. */
    public double from(int axis) {
        return grid.from(axis);
    }

    public double to(int axis) {
        return grid.to(axis);
    }
}
