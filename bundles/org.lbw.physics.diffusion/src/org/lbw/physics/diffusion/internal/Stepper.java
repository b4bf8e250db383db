package org.lbw.physics.diffusion.internal;

import java.util.List;
import java.util.Optional;
import org.lbw.engine.CrossingRule;
import org.lbw.engine.Field;
import org.lbw.engine.Link;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.engine.Transport;
import org.lbw.engine.Upgrade;
import org.lbw.engine.VelocitySet;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Vec;
import org.lbw.runs.PhysicsContext;

/**
 * The time step of a diffusion, on D1Q3, D2Q5 or D3Q7 with two relaxation times.
 *
 * <p>φ is the sum of the populations plus half the last source, which makes reactions second order in time
 * (Adams-Bashforth). It is stored at the end of the step, so that all species react at the same time, and what one loses
 * another gains exactly.
 *
 * <p>In a flow, and in single precision, a population is stored as a difference: less the equilibrium that it would have
 * with the sender's flow and the receiver's value. The receiver puts that back with its own flow. So a uniform value has
 * populations of exactly 0, whatever the lattice makes of the flow's divergence, and its level costs no digits: what the
 * stored value cannot hold stays in the populations.
 */
final class Stepper {
    private final SchemeBuilder scheme;
    private final VelocitySet set;
    private final Motion motion;
    private final Populations g;
    private final Field value;
    private final Optional<Field> lastSource;
    private final Upgrade upgrade;

    /** The value before the last step, to which the populations are relative, if they are differences. */
    private final Optional<Field> previous;

    Stepper(PhysicsContext context, Motion given, boolean hasSource) {
        scheme = context.scheme();
        set = VelocitySet.axial(context.dimensions());
        motion = given.stored(scheme);
        g = scheme.populations(context.own("g"), set);
        value = scheme.field(context.own("value"));
        lastSource = hasSource ? Optional.of(scheme.field(context.own("source"))) : Optional.empty();
        upgrade = scheme.upgrade(context.own("differences"));
        previous = motion.flow().isZero() && context.precision() == Precision.DOUBLE
                ? Optional.empty()
                : Optional.of(upgrade.adding(() -> scheme.field(context.own("previous value"))));
        previous.ifPresent(_ -> scheme.crossing(g, new AcrossPlanes()));
        previous.ifPresent(field -> upgrade.steps()
                .stage("take differences")
                .set(field, value.value())
                .set(g, set.each(i -> g.get(i).minus(value.value().times(share(i, motion.flow()))))));
    }

    /**
     * Across sliding planes the receiver's value is interpolated twice, to the sender and back. Undoing that leaves the one
     * interpolation of a plain population, which smooths; the second would sharpen, and could blow up.
     */
    private final class AcrossPlanes implements CrossingRule {
        @Override
        public Expr transformed(int direction, Expr frameSpeed) {
            return g.get(direction);
        }

        @Override
        public Expr onArrival(int direction, Expr fraction) {
            Expr bend = beside(Offset.along(0, 1))
                    .minus(value.value())
                    .plus(beside(Offset.along(0, -1)).minus(value.value()));
            return bend.times(fraction.times(Expr.ONE.minus(fraction)).times(set.weight(direction)));
        }
    }

    /** @param lambda the diffusivity over the squared speed of sound */
    void start(Expr initial, Expr source, Expr lambda) {
        Stage first = scheme.initially().stage("start the value").set(value, initial);
        previous.ifPresent(field -> first.set(field, initial));
        lastSource.ifPresent(
                field -> scheme.initially().stage("start the source").set(field, source));
        scheme.initially().stage("start the populations").set(g, set.each(i -> {
            // The flux down the gradient is there from the start.
            Vec half = set.velocity(i).vec().times(0.5);
            Expr rise = scheme.at(initial, scheme.position().plus(half), scheme.step())
                    .minus(scheme.at(initial, scheme.position().minus(half), scheme.step()));
            return equilibrium(i, Expr.ZERO)
                    .minus(halfSource().plus(rise.times(lambda.plus(0.5))).times(set.weight(i)));
        }));
    }

    /**
     * Appends the collision, and gives its stage.
     *
     * @param ahead a further change of the value, which the collision makes
     * @param afterwards one that is known only after the collision. It counts at once, and joins the populations in the next
     */
    Stage collide(Expr source, Expr lambda, Expr magic, Expr ahead, Expr afterwards) {
        Expr halfSource = halfSource();
        Expr change = g.sum().plus(halfSource.plus(afterwards));
        List<Expr> whole =
                set.each(i -> g.get(i).plus(halfSource.plus(afterwards).times(set.weight(i))));
        List<Expr> relaxed = Transport.relaxed(set, whole, set.each(i -> equilibrium(i, change)), lambda, magic);
        Stage collide = scheme.eachStep().stage("diffuse").stream(
                g,
                set.each(i -> relaxed.get(i)
                        .plus(previous.map(field -> field.value().minus(beside(set.velocity(i))))
                                .orElse(Expr.ZERO)
                                .times(share(i, motion.flow())))
                        .plus(source.minus(halfSource).plus(ahead).times(set.weight(i)))));
        lastSource.ifPresent(field -> collide.set(field, source));
        Stage addUp = scheme.afterEachStep().stage("add up the value").set(value, change.plus(reference()));
        previous.ifPresent(field -> addUp.set(field, value.value()));
        return collide;
    }

    void addOnPoke(Expr amount) {
        scheme.onPoke()
                .stage("add some")
                .set(g, set.each(i -> g.get(i).plus(amount.times(set.weight(i)))))
                .set(value, value.value().plus(amount));
    }

    /** @param change of the value in the last step */
    private Expr equilibrium(int direction, Expr change) {
        Expr whole = share(direction, motion.whole());
        if (previous.isEmpty()) {
            return value.value().times(whole);
        }
        Expr carried = share(direction, motion.flow());
        return change.times(carried)
                .plus(motion.drift().isZero() ? Expr.ZERO : value.value().times(whole.minus(carried)));
    }

    /** The equilibrium of the value 1. The term in u² removes the false diffusion of a motion along an axis. */
    Expr share(int direction, Vec velocity) {
        return direction == 0
                ? Expr.of(set.weight(0)).minus(velocity.squared())
                : evenShare(direction, velocity)
                        .plus(set.velocity(direction).dot(velocity).times(0.5));
    }

    private Expr evenShare(int direction, Vec velocity) {
        return set.velocity(direction).dot(velocity).squared().times(0.5).plus(set.weight(direction));
    }

    /** What enters along a link whose wall has a value. */
    Expr heldAt(Link link, Expr wall) {
        int i = link.direction();
        Expr even = evenShare(i, motion.whole());
        if (previous.isEmpty()) {
            return Transport.heldAt(scheme, link, wall.times(even), Expr.ZERO);
        }
        Expr carried = evenShare(i, motion.flow());
        return Transport.heldAt(
                scheme,
                link,
                wall.minus(value.value())
                        .times(carried)
                        .plus(motion.drift().isZero() ? Expr.ZERO : wall.times(even.minus(carried))),
                value.at(link.velocity()).minus(value.value()).times(share(i, motion.flow())));
    }

    /** The value in a neighbour; the cell's own if that is not open. */
    Expr beside(Offset offset) {
        return scheme.isOpen(offset).choose(value.at(offset), value.value());
    }

    private Expr halfSource() {
        return lastSource.map(field -> field.value().times(0.5)).orElse(Expr.ZERO);
    }

    private Expr reference() {
        return previous.isPresent() ? value.value() : Expr.ZERO;
    }

    /** The value during the last step, as far as a measurement of what the flow carried needs it. */
    Expr lastValue() {
        return previous.orElse(value).value();
    }

    Expr value() {
        return value.value();
    }

    Populations populations() {
        return g;
    }

    Motion motion() {
        return motion;
    }

    Upgrade upgrade() {
        return upgrade;
    }
}
