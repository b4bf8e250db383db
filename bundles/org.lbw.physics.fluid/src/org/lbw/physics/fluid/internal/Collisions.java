package org.lbw.physics.fluid.internal;

import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.FluidPackage.Literals;
import org.lbw.physics.fluid.flow.CollisionPlugin;
import org.lbw.physics.fluid.flow.CollisionPlugin.Trait;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.Mrt;
import org.lbw.runs.PhysicsContext;

/** The operators that this bundle contributes to its own extension point. */
public final class Collisions {
    private Collisions() {}

    public static final class Bgk implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.bgk();
        }

        @Override
        public OptionalDouble oddRelaxation(FlowSettings flow, double shear) {
            return OptionalDouble.of(shear);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.FRAGILE);
        }
    }

    public static final class Trt implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.trt(flow.context().scalar(flow.flow(), Literals.FLOW__MAGIC));
        }

        @Override
        public OptionalDouble oddRelaxation(FlowSettings flow, double shear) {
            return OptionalDouble.of(flow.context()
                            .range(flow.context().scalar(flow.flow(), Literals.FLOW__MAGIC))
                            .max()
                    / shear);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.FRAGILE);
        }

        @Override
        public Set<EAttribute> reads() {
            return Set.of(Literals.FLOW__MAGIC);
        }
    }

    public static final class Regularised implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.regularised();
        }

        @Override
        public OptionalDouble oddRelaxation(FlowSettings flow, double shear) {
            return OptionalDouble.of(0.5);
        }
    }

    public static final class Moments implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            PhysicsContext context = flow.context();
            return new Mrt(
                    flow.bulkGamma(),
                    context.scalar(flow.flow(), Literals.FLOW__GHOST_GAMMA),
                    temperature,
                    mode -> context.scheme().noise(context.own("mode " + mode)));
        }

        @Override
        public OptionalDouble oddRelaxation(FlowSettings flow, double shear) {
            double gamma = flow.context()
                    .range(flow.context().scalar(flow.flow(), Literals.FLOW__GHOST_GAMMA))
                    .max();
            return OptionalDouble.of(1 / (1 - gamma) - 0.5);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.FLUCTUATES);
        }

        @Override
        public Set<EAttribute> reads() {
            return Set.of(Literals.FLOW__GHOST_GAMMA, Literals.FLOW__BULK_GAMMA, Literals.FLOW__BULK_VISCOSITY);
        }
    }

    public static final class Cumulants implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.cumulant(flow.bulkGamma());
        }

        @Override
        public OptionalDouble oddRelaxation(FlowSettings flow, double shear) {
            return OptionalDouble.of(0.5);
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.PRODUCT_LATTICE, Trait.IDEAL_GAS);
        }

        @Override
        public Set<EAttribute> reads() {
            return Set.of(Literals.FLOW__BULK_GAMMA, Literals.FLOW__BULK_VISCOSITY);
        }
    }
}
