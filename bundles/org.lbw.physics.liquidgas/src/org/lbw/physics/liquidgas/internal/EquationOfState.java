package org.lbw.physics.liquidgas.internal;

import org.lbw.kernel.Expr;

/** A bulk fluid with its critical point at n = T = 1. Both are scaled so that a thin gas has the pressure 8nT/3. */
enum EquationOfState {
    VAN_DER_WAALS {
        @Override
        double pole() {
            return 3;
        }

        @Override
        Expr pressure(Expr n, Expr t) {
            return n.times(t.times(8))
                    .over(Expr.of(3).minus(n))
                    .minus(n.squared().times(3));
        }

        @Override
        Expr potential(Expr n, Expr t) {
            Expr crowding = Expr.of(3).minus(n).inverse();
            return n.times(crowding)
                    .log()
                    .plus(crowding.times(3))
                    .times(t.times(8 / 3.0))
                    .minus(n.times(6));
        }
    },

    /** Hard spheres after Carnahan and Starling (1969), with van der Waals's attraction. */
    CARNAHAN_STARLING {
        /** The packing fraction η at the critical point, and the attraction that puts that point at T = 1. */
        private static final double PACKING = 0.1304438841924539;

        private static final double ATTRACTION =
                (1 + PACKING * (4 + PACKING * (4 + PACKING * (PACKING - 4)))) / (2 * Math.pow(1 - PACKING, 4));

        @Override
        double pole() {
            return 1 / PACKING;
        }

        @Override
        Expr pressure(Expr n, Expr t) {
            Expr eta = n.times(PACKING);
            Expr compressibility = eta.plus(1)
                    .plus(eta.squared())
                    .minus(eta.cubed())
                    .over(Expr.ONE.minus(eta).cubed());
            return n.times(compressibility.times(t).minus(n.times(ATTRACTION))).times(8 / 3.0);
        }

        @Override
        Expr potential(Expr n, Expr t) {
            Expr eta = n.times(PACKING);
            Expr excess = eta.times(eta.times(eta.times(3).minus(9)).plus(8))
                    .over(Expr.ONE.minus(eta).cubed());
            return n.log().plus(excess).times(t).minus(n.times(2 * ATTRACTION)).times(8 / 3.0);
        }
    };

    /** The density at which the molecules fill all space. */
    abstract double pole();

    abstract Expr pressure(Expr n, Expr t);

    /** The chemical potential per mass. */
    abstract Expr potential(Expr n, Expr t);

    double pressure(double n, double t) {
        return ((Expr.Constant) pressure(Expr.of(n), Expr.of(t))).value();
    }

    double potential(double n, double t) {
        return ((Expr.Constant) potential(Expr.of(n), Expr.of(t))).value();
    }

    /** dp/dn, the squared speed of sound. */
    double stiffness(double n, double t) {
        double step = 1e-6 * n;
        return (pressure(n + step, t) - pressure(n - step, t)) / (2 * step);
    }
}
