package org.lbw.engine.internal.scheme;

import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Symbol;
import org.lbw.kernel.Vec;

/** The symbols that a scheme's expressions read. */
public final class Symbols {
    private Symbols() {}

    /** A symbol whose value lies in a cell at some offset from the one being computed. */
    public sealed interface Located extends Symbol {
        Offset offset();

        Located movedBy(Offset by);
    }

    public record FieldRead(Field field, Offset offset) implements Located {
        @Override
        public Located movedBy(Offset by) {
            return new FieldRead(field, offset.plus(by));
        }
    }

    public record PopulationRead(Populations populations, int direction, Offset offset) implements Located {
        @Override
        public Located movedBy(Offset by) {
            return new PopulationRead(populations, direction, offset.plus(by));
        }
    }

    public record RegionRead(Offset offset) implements Located {
        @Override
        public Located movedBy(Offset by) {
            return new RegionRead(offset.plus(by));
        }
    }

    /** An expression that is defined later. Position and time are kept open, for a rule that moves them to a wall. */
    public record Placeholder(String name, Offset offset, Vec position, Expr step) implements Located {
        @Override
        public Located movedBy(Offset by) {
            return new Placeholder(name, offset.plus(by), position.plus(by.vec()), step);
        }
    }

    /** The centre of the cell along an axis. */
    public record Coordinate(int axis) implements Symbol {}

    /** The number of steps done. */
    public record StepCount() implements Symbol {}

    /** A uniform random number per cell: that of {@code lag} steps ago, or the same at every step if frozen. */
    public record Noise(String stream, int lag, boolean frozen) implements Symbol {}

    /** The part of a link between the cell's centre and the wall. */
    public record WallFraction() implements Symbol {}

    /** A component of the wall's unit normal where a link meets it; 0 for all axes if that is not known. */
    public record WallNormal(int axis) implements Symbol {}

    /** The cells from where a link meets a periodic image of a body to the same point of the body itself. */
    public record WallImage(int axis) implements Symbol {}

    /** The population that a link's rule has sent into the cell. */
    public record Arrived() implements Symbol {}

    public static final Vec POSITION = Vec.of(3, axis -> Expr.of(new Coordinate(axis)));
    public static final Expr STEP = Expr.of(new StepCount());

    /** The expression as the cell at the offset would compute it. Noise stays that of the cell itself. */
    public static Expr shift(Expr value, Offset by) {
        if (by.equals(Offset.ZERO)) {
            return value;
        }
        return Graphs.substitute(value, symbol -> switch (symbol) {
            case Located located -> Expr.of(located.movedBy(by));
            case Coordinate coordinate -> Expr.of(symbol).plus(by.get(coordinate.axis()));
            default -> Expr.of(symbol);
        });
    }

    /** The expression at another position and time. Stored values stay those of the cell. */
    public static Expr moved(Expr value, Vec position, Expr step) {
        return Graphs.substitute(value, symbol -> switch (symbol) {
            case Coordinate coordinate -> position.get(coordinate.axis());
            case StepCount _ -> step;
            case Placeholder open ->
                Expr.of(new Placeholder(
                        open.name(),
                        open.offset(),
                        open.position().map(part -> moved(part, position, step)),
                        moved(open.step(), position, step)));
            default -> Expr.of(symbol);
        });
    }

    /** Whether the symbol has one value in all cells. */
    public static boolean isUniform(Symbol symbol) {
        return symbol instanceof Global || symbol instanceof StepCount;
    }
}
