package org.lbw.physics.quantum.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.lbw.engine.Populations;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

/**
 * The moments of one cell of the Madelung fluid, and its collision. The fluid has no pressure but a trace of it in the
 * vacuum; all else comes from the force. Densities are relative to the starting peak.
 */
final class MadelungCell {
    /** The density below which there is vacuum. */
    static final double VACUUM = 1e-6;

    private static final double VACUUM_PRESSURE = 0.02 * VACUUM;

    /** The density below which τ rises from {@link #LEAST_TAU} to 1. */
    private static final double THIN = 1e-4;

    private static final double LEAST_TAU = 0.505;

    private final VelocitySet set;
    private final Expr density;
    private final Expr inertia;
    private final Vec force;
    private final Vec momentum;
    private final Vec velocity;

    /** @param momentum with half the force of this step */
    MadelungCell(VelocitySet set, Expr density, Vec momentum, Vec force) {
        this.set = set;
        this.density = density;
        this.momentum = momentum;
        this.force = force;
        inertia = density.abs().plus(VACUUM);
        velocity = momentum.over(inertia);
    }

    Vec velocity() {
        return velocity;
    }

    /** The equilibrium, as it arrives in a cell. */
    List<Expr> equilibrium() {
        return populations(momentum.minus(force.times(0.5)), this::flux);
    }

    /**
     * Relaxes the second moments, and sets the higher ones to equilibrium. The source is Guo's, with u∇ρ added, which
     * makes up for a third moment that the lattice ties to the momentum.
     *
     * @param inviscid 0 where τ is to be 1 at any density
     */
    List<Expr> collide(Populations f, Vec densityGradient, Expr inviscid) {
        Expr tau =
                Expr.of((1 - LEAST_TAU) * THIN).over(density.abs().plus(THIN)).plus(LEAST_TAU);
        Expr rate = inviscid.choose(tau.inverse(), Expr.ONE);
        return populations(momentum.plus(force.times(0.5)), (a, b) -> {
            Expr arrived = Expr.sum(set.each(
                    i -> f.get(i).times(set.velocity(i).get(a) * set.velocity(i).get(b))));
            Expr source =
                    velocity.get(a).times(force.get(b)).plus(velocity.get(b).times(force.get(a)));
            if (a.equals(b)) {
                source = source.plus(velocity.get(a).times(densityGradient.get(a)));
            }
            return arrived.plus(flux(a, b).minus(arrived).times(rate))
                    .plus(source.times(Expr.ONE.minus(rate.times(0.5))));
        });
    }

    private Expr flux(int a, int b) {
        Expr carried = momentum.get(a).times(velocity.get(b));
        return a == b ? carried.plus(density.times(VACUUM_PRESSURE).over(inertia)) : carried;
    }

    /** The D1Q3 or D2Q9 populations that have these first and second moments. */
    private List<Expr> populations(Vec first, BiFunction<Integer, Integer, Expr> second) {
        List<Expr> alongX = List.of(density, first.x(), second.apply(0, 0));
        if (set.dimensions() == 1) {
            return set.each(i -> share(alongX, set.velocity(i).x()));
        }
        List<List<Expr>> moments = List.of(
                alongX,
                List.of(first.y(), second.apply(0, 1), flux(0, 0).times(velocity.y())),
                List.of(
                        second.apply(1, 1),
                        flux(1, 1).times(velocity.x()),
                        flux(0, 0).times(flux(1, 1)).over(inertia)));
        return set.each(i -> share(
                moments.stream().map(row -> share(row, set.velocity(i).x())).toList(),
                set.velocity(i).y()));
    }

    /** The population of speed −1, 0 or 1 that goes with the moments of order 0, 1 and 2 along an axis. */
    private static Expr share(List<Expr> moments, int speed) {
        return speed == 0
                ? moments.get(0).minus(moments.get(2))
                : moments.get(2).plus(moments.get(1).times(speed)).times(0.5);
    }
}
