package org.lbw.physics.fluid.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lbw.engine.Implicit;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.Flow;
import org.lbw.physics.fluid.FluidPackage.Literals;
import org.lbw.runs.PhysicsContext;

/** The body force of a flow, from its formulas for a force per volume and per mass. It is in lattice units. */
final class BodyForce {
    private final PhysicsContext context;
    private final FlowUnits units;
    private final Vec givenForce;
    private final Vec givenAcceleration;
    private final Map<Expr, Expr> stored = new HashMap<>();
    private final Vec force;
    private final Vec acceleration;
    private Vec sharedForce = Vec.ZERO;
    private Vec sharedAcceleration = Vec.ZERO;
    private Vec unheld = Vec.ZERO;

    BodyForce(Flow flow, PhysicsContext context, FlowUnits units) {
        this.context = context;
        this.units = units;
        givenForce = context.vector(flow, Literals.FLOW__FORCE);
        givenAcceleration = context.vector(flow, Literals.FLOW__ACCELERATION);
        force = givenForce.times(perMass() / units.density());
        acceleration = givenAcceleration.times(perMass());
    }

    private double perMass() {
        return 1 / context.scales().unit(1, -2);
    }

    /** Chooses the ambient pressure, and from now on leaves out the force that it holds. */
    Ambient leaveTo(AmbientChoice choice, Optional<Expr> startingPressure) {
        Vec perVolume = choice.sharedPart(givenForce, this::readsVelocity).times(perMass() / units.density());
        Vec perMass = choice.sharedPart(givenAcceleration, this::readsVelocity).times(perMass());
        Vec shared = perVolume.plus(perMass);
        Ambient ambient = choice.choose(shared, startingPressure);
        Vec held = ambient.gradient();
        sharedForce = Vec.of(3, axis -> held.get(axis).is(0) ? Expr.ZERO : perVolume.get(axis));
        sharedAcceleration = Vec.of(3, axis -> held.get(axis).is(0) ? Expr.ZERO : perMass.get(axis));
        unheld = Vec.of(
                3,
                axis -> held.get(axis).is(0) || held.get(axis).equals(shared.get(axis))
                        ? Expr.ZERO
                        : shared.get(axis).minus(held.get(axis)));
        return ambient;
    }

    /** Per volume, on a fluid of this density and velocity, less what the ambient pressure holds. */
    Vec on(Expr density, Vec velocity) {
        return less(force, sharedForce, velocity)
                .plus(less(acceleration, sharedAcceleration, velocity).times(density))
                .plus(unheld);
    }

    /** The same with nothing left out. */
    Vec whole(Expr density, Vec velocity) {
        return less(force, Vec.ZERO, velocity)
                .plus(less(acceleration, Vec.ZERO, velocity).times(density));
    }

    /**
     * The force that belongs to the velocity which includes half of it. That is the trapezoidal rule in time, which is of
     * second order, and stable at any drag.
     */
    Vec onMomentum(Expr density, Vec momentum) {
        return readsVelocity()
                ? Implicit.fixedPoint(
                        context.dimensions(),
                        own -> on(density, momentum.plus(own.times(0.5)).over(density)))
                : on(density, Vec.ZERO);
    }

    /** Per volume, on a fluid at rest of density 1, in terms of the case's formulas and of nothing that is stored. */
    Vec stated() {
        return force.plus(acceleration).map(part -> with(part, Vec.ZERO));
    }

    boolean readsVelocity() {
        return Stream.of(force, acceleration)
                .flatMap(vector -> vector.components(3).stream())
                .anyMatch(this::readsVelocity);
    }

    Vec acceleration() {
        return acceleration;
    }

    private Vec less(Vec formula, Vec shared, Vec velocity) {
        return Vec.of(3, axis -> {
            Expr part = formula.get(axis);
            if (!shared.get(axis).is(0) && context.scheme().isUniform(part)) {
                return Expr.ZERO;
            }
            Expr value =
                    readsVelocity(part) ? with(part, velocity) : stored.computeIfAbsent(part, context.scheme()::stored);
            return value.minus(shared.get(axis));
        });
    }

    private boolean readsVelocity(Expr formula) {
        return !Graphs.symbols(with(formula, Vec.ZERO)).equals(Graphs.symbols(formula));
    }

    private Expr with(Expr formula, Vec velocity) {
        return context.withOwnField(
                formula, "velocity", velocity.times(units.speed()).components(context.dimensions()));
    }
}
