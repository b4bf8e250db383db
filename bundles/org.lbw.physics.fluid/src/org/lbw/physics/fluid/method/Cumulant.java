package org.lbw.physics.fluid.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lbw.engine.Offset;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;

/**
 * The cumulant operator of Geier, Schönherr, Pasquali and Krafczyk (2015), with every cumulant above the second set to
 * its equilibrium, 0. What leaves the cell is then the Gaussian with the relaxed covariance, so no moment above the
 * second needs to be computed on the way in.
 */
record Cumulant(Expr bulkGamma) implements Collision {
    /** At rest along one axis: the moments of order 0, 1 and 2, and the populations of velocity −1, 0 and 1. */
    private static final double[] REST_MOMENTS = {1, 0, 1 / 3.0};

    private static final double[] REST_POPULATIONS = {1 / 6.0, 2 / 3.0, 1 / 6.0};

    @Override
    public List<Expr> collide(FlowCell cell, Expr relaxationTime) {
        VelocitySet set = cell.set();
        int dimensions = set.dimensions();
        if (set.size() != Math.powExact(3, dimensions)) {
            throw new IllegalArgumentException("the cumulant operator needs D2Q9 or D3Q27, not " + set);
        }
        Tensor covariance = relaxedCovariance(cell, relaxationTime.inverse());

        // Indexed by a digit from 0 to 2 for each axis: first the order of the moment, in the end the velocity plus 1.
        Expr[] values = new Expr[set.size()];
        Arrays.setAll(values, code -> centralMoment(cell, covariance, digits(code)));
        for (int axis = dimensions - 1; axis >= 0; axis--) {
            int stride = Math.powExact(3, axis);
            for (int code = 0; code < values.length; code++) {
                if (digits(code).get(axis) == 0) {
                    toPopulations(
                            values, code, stride, cell.velocity().get(axis), rest(digits(code), axis, dimensions));
                }
            }
        }
        int centre = set.size() / 2;
        return set.each(i -> values[
                centre
                        + set.velocity(i).x()
                        + 3 * set.velocity(i).y()
                        + 9 * set.velocity(i).z()]);
    }

    private static Offset digits(int code) {
        return new Offset(code % 3, code / 3 % 3, code / 9);
    }

    /** The covariance of the velocity after the collision, less the 1/3 of its diagonal. */
    private Tensor relaxedCovariance(FlowCell cell, Expr rate) {
        int dimensions = cell.set().dimensions();
        Tensor stress = cell.stress();
        Expr volume = cell.inertia().inverse();
        Tensor before = new Tensor(dimensions, (a, b) -> stress.get(a, b).times(volume));
        Tensor shear = before.deviatoric();
        Expr bulk = before.isotropic();
        Expr bulkRate = Expr.ONE.minus(bulkGamma);

        // The lattice lacks the third moments u_a³. Their effect is −3 u_a² ∂u_a/∂x_a, which the stress tells.
        Tensor defect = new Tensor(
                dimensions,
                (a, b) -> a != b
                        ? Expr.ZERO
                        : shear.get(a, a)
                                .times(rate)
                                .plus(bulk.times(bulkRate))
                                .times(cell.velocity().get(a).squared().times(4.5)));
        Tensor shearDefect = defect.deviatoric();
        Expr isotropic = bulk.times(bulkGamma).plus(defect.isotropic().times(Expr.ONE.minus(bulkRate.times(0.5))));
        return new Tensor(
                dimensions,
                (a, b) -> shear.get(a, b)
                        .times(Expr.ONE.minus(rate))
                        .plus(shearDefect.get(a, b).times(Expr.ONE.minus(rate.times(0.5))))
                        .plus(a == b ? isotropic : Expr.ZERO));
    }

    /** A central moment after the collision, less its value at rest. The odd ones hold half the force. */
    private static Expr centralMoment(FlowCell cell, Tensor s, Offset order) {
        List<Integer> once = axes(order, 1);
        List<Integer> twice = axes(order, 2);
        double rest = Math.powExact(3, twice.size());
        if (once.size() % 2 == 1) {
            return once.size() == 1 ? cell.force().get(once.getFirst()).over(2 * rest) : Expr.ZERO;
        }
        if (once.isEmpty()) {
            return cell.excess().over(rest).plus(cell.inertia().times(squaresLessRest(s, twice)));
        }
        int a = once.get(0);
        int b = once.get(1);
        Expr moment = s.get(a, b);
        for (int c : twice) {
            moment = moment.times(s.get(c, c).plus(1 / 3.0))
                    .plus(s.get(a, c).times(s.get(b, c)).times(2));
        }
        return cell.inertia().times(moment);
    }

    /** The Gaussian's mean of the product of the squares along these axes (Isserlis's theorem), less that at rest. */
    private static Expr squaresLessRest(Tensor s, List<Integer> axes) {
        Expr diagonal = Expr.ZERO;
        double rest = 1;
        for (int a : axes) {
            diagonal =
                    diagonal.times(s.get(a, a).plus(1 / 3.0)).plus(s.get(a, a).times(rest));
            rest /= 3;
        }
        if (axes.size() < 3) {
            return axes.size() < 2
                    ? diagonal
                    : diagonal.plus(s.get(axes.get(0), axes.get(1)).squared().times(2));
        }
        Expr mixed = s.get(0, 1).times(s.get(0, 2)).times(s.get(1, 2)).times(4);
        for (int a : axes) {
            mixed = mixed.plus(
                    s.get((a + 1) % 3, (a + 2) % 3).squared().times(s.get(a, a).plus(1 / 3.0)));
        }
        return diagonal.plus(mixed.times(2));
    }

    private static List<Integer> axes(Offset order, int power) {
        return IntStream.range(0, 3)
                .filter(axis -> order.get(axis) == power)
                .boxed()
                .toList();
    }

    /** The rest state's part of a line's zeroth moment, when the axes above this one hold populations already. */
    private static double rest(Offset digits, int axis, int dimensions) {
        double rest = 1;
        for (int other = 0; other < dimensions; other++) {
            rest *= (other > axis ? REST_POPULATIONS : REST_MOMENTS)[digits.get(other)];
        }
        return rest;
    }

    /** Turns the three central moments of a line into its three populations. */
    private static void toPopulations(Expr[] values, int first, int stride, Expr u, double rest) {
        Expr zeroth = values[first];
        Expr centralFirst = values[first + stride];
        Expr rawFirst = centralFirst.plus(u.times(zeroth.plus(rest)));
        Expr rawSecond = values[first + 2 * stride].plus(u.times(centralFirst.plus(rawFirst)));
        Expr half = rawSecond.times(0.5);
        values[first] = half.minus(rawFirst.times(0.5));
        values[first + stride] = zeroth.minus(rawSecond);
        values[first + 2 * stride] = half.plus(rawFirst.times(0.5));
    }
}
