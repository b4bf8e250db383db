package org.lbw.runs.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

/** Finds where a run has blown up. */
public final class Health {
    /** @param cause the likely cause and the remedy; may be empty */
    public record Ailment(Expr condition, String symptom, String cause) {}

    public record Finding(Ailment ailment, Cell cell) {}

    private final List<Ailment> ailments;
    private final List<Expr> conditions;
    private final Expr any;
    private final List<Expr> moments;

    /** @param position the centre of a cell, in cells */
    public Health(List<Ailment> ailments, Vec position) {
        this.ailments = List.copyOf(ailments);
        conditions = ailments.stream()
                .map(ailment -> ailment.condition().choose(Expr.ONE, Expr.ZERO))
                .toList();
        any = Expr.sum(conditions).min(Expr.ONE);
        moments = List.of(any.times(position.x()), any.times(position.y()), any.times(position.z()), any);
    }

    /** True where any of the values is infinite or NaN. */
    public static Expr notFinite(List<Expr> values) {
        return Expr.ONE.minus(Expr.sum(values).abs().below(Double.POSITIVE_INFINITY));
    }

    /** Damage spreads to all sides, so the place named is the middle of the ailing cells, if that is one of them. */
    public Optional<Finding> examine(Measurements lattice) {
        return lattice.firstWhere(any).map(first -> {
            double[] sums = lattice.sum(moments);
            Cell middle = new Cell((int) (sums[0] / sums[3]), (int) (sums[1] / sums[3]), (int) (sums[2] / sums[3]));
            Cell cell =
                    lattice.grid().contains(middle) && lattice.sample(List.of(any), middle)[0] == 1 ? middle : first;
            double[] holds = lattice.sample(conditions, cell);
            int index = IntStream.range(0, holds.length)
                    .filter(i -> holds[i] != 0)
                    .findFirst()
                    .orElse(0);
            return new Finding(ailments.get(index), cell);
        });
    }
}
