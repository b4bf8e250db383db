package org.lbw.physics.thermal.internal;

import java.util.List;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;

/** The energy-conserving gas on the velocities 0, ±1 and ±2 (Wagner 2008, section 4.3). Its pressure is nθ. */
final class D1Q5 {
    /** The weights are the equilibrium at rest with θ = ½. */
    static final VelocitySet SET = VelocitySet.ofShells(1, 9 / 16.0, 5 / 24.0, 0, 0, 1 / 96.0);

    private D1Q5() {}

    /** Density, velocity and temperature θ = kT/m. */
    record State(Expr n, Expr u, Expr theta) {
        static State of(Populations f) {
            Expr n = f.sum();
            Expr u = f.flux().x().over(n);
            Expr second = SET.zerothMoment(
                    SET.each(i -> f.get(i).times(SET.velocity(i).squared())));
            return new State(n, u, second.over(n).minus(u.squared()));
        }

        /** The populations with the first five moments of a Maxwellian. The fourth has 3θ², where Wagner prints θ². */
        List<Expr> equilibrium() {
            Expr m2 = theta.plus(u.squared());
            Expr m3 = u.times(theta.times(3).plus(u.squared()));
            Expr m4 = theta.squared()
                    .times(3)
                    .plus(u.squared().times(theta.times(6).plus(u.squared())));
            return SET.each(i -> {
                int v = SET.velocity(i).x();
                return n.times(
                        switch (Math.abs(v)) {
                            case 0 -> m4.minus(m2.times(5)).plus(4).over(4);
                            case 1 ->
                                m2.times(4)
                                        .minus(m4)
                                        .plus(u.times(4).minus(m3).times(v))
                                        .over(6);
                            default -> m4.minus(m2).plus(m3.minus(u).times(v)).over(24);
                        });
            });
        }

        Expr energy() {
            return n.times(theta.plus(u.squared())).times(0.5);
        }
    }

    /** An insulating wall is a mirror. A population of speed 2 comes back in the neighbour of the cell that it left. */
    static LinkRule mirror(SchemeBuilder scheme) {
        return link -> {
            if (link.velocity().squared() == 1) {
                return link.outgoing();
            }
            Offset away = Offset.along(0, Integer.signum(link.velocity().x()));
            Expr reflectedTwice = link.populations().get(link.direction());
            Expr besideWall = scheme.isOpen(away).choose(scheme.shift(link.outgoing(), away), reflectedTwice);
            return scheme.isOpen(away.negated()).choose(scheme.shift(link.outgoing(), away.negated()), besideWall);
        };
    }

    /** Where a wall is so thin that populations of speed 2 jump over it. */
    static Expr besideThinWall(SchemeBuilder scheme) {
        return Expr.ONE.minus(scheme.isOpen(Offset.along(0, 1))).times(scheme.isOpen(Offset.along(0, 2)));
    }
}
