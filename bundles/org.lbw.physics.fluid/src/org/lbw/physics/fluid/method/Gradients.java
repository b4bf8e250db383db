package org.lbw.physics.fluid.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Vec;

/** The derivatives of a vector: {@code byAxis.get(b).get(a)} is ∂u_a/∂x_b. */
public record Gradients(List<Vec> byAxis) {
    /** Of a formula, from its values on the faces of the cell. */
    public static Gradients ofFormula(SchemeBuilder scheme, Vec formula) {
        return of(scheme, axis -> {
            Vec half = Offset.along(axis, 1).vec().times(0.5);
            return formula.map(part -> dependsOnNothing(part)
                    ? Expr.ZERO
                    : scheme.at(part, scheme.position().plus(half), scheme.step())
                            .minus(scheme.at(part, scheme.position().minus(half), scheme.step())));
        });
    }

    /**
     * Of a velocity that is measured, by central differences, and by one-sided ones next to a wall.
     *
     * @param slideSpeed of Lees-Edwards planes, or 0
     */
    public static Gradients ofVelocity(SchemeBuilder scheme, Vec velocity, Expr slideSpeed) {
        return of(scheme, axis -> {
            Offset up = Offset.along(axis, 1);
            Function<Offset, Vec> at = offset -> {
                Expr crossings = scheme.position()
                        .y()
                        .plus(offset.y())
                        .over(scheme.grid().ny())
                        .floor();
                Vec frame = Vec.of(List.of(crossings.times(slideSpeed)));
                Vec there = velocity.map(part -> scheme.shift(part, offset)).plus(frame);
                return Vec.of(3, a -> scheme.isOpen(offset).choose(there.get(a), velocity.get(a)));
            };
            Expr span = scheme.isOpen(up).plus(scheme.isOpen(up.negated())).max(Expr.ONE);
            return at.apply(up).minus(at.apply(up.negated())).over(span);
        });
    }

    private static boolean dependsOnNothing(Expr value) {
        return Graphs.symbols(value).isEmpty();
    }

    private static Gradients of(SchemeBuilder scheme, IntFunction<Vec> derivative) {
        int dimensions = scheme.grid().dimensions();
        return new Gradients(IntStream.range(0, 3)
                .mapToObj(axis -> axis < dimensions ? derivative.apply(axis) : Vec.ZERO)
                .toList());
    }

    private Expr get(int a, int b) {
        return byAxis.get(b).get(a);
    }

    /** S = (∇u + ∇uᵀ)/2. */
    public Tensor strainRate(int dimensions) {
        return new Tensor(dimensions, (a, b) -> get(a, b).plus(get(b, a)).times(0.5));
    }

    /** ∇×u, with three components in any case. */
    public Vec curl() {
        return Vec.of(3, a -> get((a + 2) % 3, (a + 1) % 3).minus(get((a + 1) % 3, (a + 2) % 3)));
    }

    /** (v·∇)u. */
    public Vec along(Vec v) {
        return byAxis.get(0)
                .times(v.x())
                .plus(byAxis.get(1).times(v.y()))
                .plus(byAxis.get(2).times(v.z()));
    }

    /** Q = (|Ω|² − |S|²)/2, which is positive where rotation outweighs strain. */
    public Expr qCriterion() {
        return Expr.sum(IntStream.range(0, 9)
                        .mapToObj(k -> get(k / 3, k % 3).times(get(k % 3, k / 3)))
                        .toList())
                .times(-0.5);
    }
}
