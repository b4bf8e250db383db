package org.lbw.physics.diffusion.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.Measurements;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Steps;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.runs.PhysicsContext;

/**
 * Keeps the total of a value that a flow carries. Carrying it by differences leaves a uniform value alone, but makes or
 * loses a little where the value varies and the lattice's flow has a divergence. That is measured, and given back in
 * proportion to the speed times the gradient, so that nothing is added where the value is uniform or the fluid at rest.
 */
final class Balance {
    /** With openings, the rate of the correction is set again after so many steps. */
    private static final int OPEN_INTERVAL = 50;

    /** The correction stays well below the carrying itself. */
    private static final double MOST = 0.1;

    /** The sums over the openings' links of the flow that leaves, of all flow inwards, and of the value times each. */
    private record Crossing(Expr out, Expr net, Expr valueOut, Expr valueNet) {
        /**
         * What enters through a part of the openings. The lattice's fluid is a little compressible, so the flows need not
         * cancel. The difference is charged to where the fluid leaves, or the sum would depend on the value's zero.
         */
        Expr through(Crossing part) {
            return part.valueNet.minus(out.choose(valueOut.over(out).times(net).times(part.out.over(out)), Expr.ZERO));
        }
    }

    private final PhysicsContext context;
    private final SchemeBuilder scheme;
    private final Stepper stepper;
    private final Motion motion;
    private final LinkQuantity crossing;
    private final Expr carried;
    private final Expr weight;
    private final Global surplus;
    private final Global weights;
    private final Global rate;

    /** The weights of the last step, in a closed domain. */
    private final Optional<Field> lastWeight;

    Balance(PhysicsContext context, Stepper stepper) {
        this.context = context;
        this.stepper = stepper;
        scheme = context.scheme();
        motion = stepper.motion();
        crossing = crossing(stepper.lastValue());
        VelocitySet set = stepper.populations().set();
        List<Expr> falls = set.each(i -> i == 0 ? Expr.ZERO : stepper.value().minus(stepper.beside(set.velocity(i))));
        carried = Expr.sum(set.each(
                i -> falls.get(i).times(stepper.share(i, motion.flow()).minus(set.weight(i)))));
        weight = Expr.sum(falls.stream().map(Expr::abs).toList())
                .times(motion.flow().length())
                .times(0.5);
        surplus = global("surplus");
        weights = global("sum of weights");
        rate = global("rate of correction");
        lastWeight = motion.openings().isEmpty()
                ? Optional.of(stepper.upgrade().adding(() -> scheme.field(context.own("weight"))))
                : Optional.empty();
    }

    private Global global(String name) {
        return stepper.upgrade().adding(() -> scheme.global(context.own(name), 0));
    }

    private LinkQuantity crossing(Expr value) {
        return link -> {
            Expr inwards = link.velocity().dot(motion.flow());
            Expr out = inwards.negated().max(Expr.ZERO);
            return List.of(out, inwards, out.times(value), inwards.times(value));
        };
    }

    /** What the collision must add to the value, at the rate that was last found. */
    Expr ahead() {
        return lastWeight.isPresent() ? Expr.ZERO : weight.times(rate.value().negated());
    }

    /** What must be added to the value after a step, for the total of a closed domain to be exact. */
    Expr afterwards() {
        return lastWeight
                .map(field -> field.value().times(rate.value().negated()))
                .orElse(Expr.ZERO);
    }

    /** Appends to the step, which must end with the collision so far. */
    void keep(Stage collide) {
        lastWeight.ifPresentOrElse(field -> keepClosed(collide, field), this::keepOpen);
    }

    private void keepClosed(Stage collide, Field last) {
        collide.set(last, weight).sum(surplus, carried).sum(weights, weight);
        scheme.eachStep().update(rate, weights.value().choose(surplus.value().over(weights.value()), Expr.ZERO));
    }

    private void keepOpen() {
        List<Global> sums = Stream.of("out", "net", "value out", "value net")
                .map(name -> global("flow " + name))
                .toList();
        Steps due = scheme.every(OPEN_INTERVAL, scheme.eachStep());
        due.stage("add up the surplus").sum(surplus, carried).sum(weights, weight);
        due.sumOverLinks(sums, stepper.populations(), motion.openings(), crossing(stepper.value()));
        Crossing all = new Crossing(
                sums.get(0).value(),
                sums.get(1).value(),
                sums.get(2).value(),
                sums.get(3).value());
        Expr known = all.out().above(all.net().abs()).times(weights.value());
        due.update(
                rate,
                known.choose(
                        surplus.value()
                                .minus(all.through(all))
                                .over(weights.value())
                                .max(Expr.of(-MOST))
                                .min(Expr.of(MOST)),
                        Expr.ZERO));
    }

    /** What the flow has carried in through a region in the last step. */
    double carriedIn(Measurements lattice, int region) {
        return motion.openings().contains(region)
                ? lattice.value(measure(lattice, motion.openings()).through(measure(lattice, Set.of(region))))
                : 0;
    }

    /** The volume that has entered through a region in the last step. */
    double flowIn(Measurements lattice, int region) {
        return lattice.value(measure(lattice, Set.of(region)).net());
    }

    private Crossing measure(Measurements lattice, Set<Integer> regions) {
        double[] sums = lattice.sumOverLinks(stepper.populations(), regions, crossing);
        return new Crossing(Expr.of(sums[0]), Expr.of(sums[1]), Expr.of(sums[2]), Expr.of(sums[3]));
    }

    /** The correction as a part of the carrying. */
    Expr rate() {
        return rate.value();
    }
}
