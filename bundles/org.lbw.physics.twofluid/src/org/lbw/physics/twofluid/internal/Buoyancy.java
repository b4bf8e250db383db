package org.lbw.physics.twofluid.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.engine.Grid;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.physics.fluid.FluidPackage;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.twofluid.TwoFluid;
import org.lbw.physics.twofluid.TwoFluidPackage.Literals;
import org.lbw.runs.Monitor;
import org.lbw.runs.Numerics;
import org.lbw.runs.PhysicsContext;

/** The Boussinesq approximation: the densities differ in their weight, and not in their inertia. In lattice units. */
final class Buoyancy {
    /** Accelerations are wrong by half of the relative difference. */
    private static final double MOST_DIFFERENCE = 0.1;

    private final TwoFluid fluids;
    private final PhysicsContext context;
    private final Expr difference;
    private final Vec gravity;

    Buoyancy(TwoFluid fluids, FlowSettings settings) {
        this.fluids = fluids;
        context = settings.context();
        difference = context.scalar(fluids, Literals.TWO_FLUID__DENSITY_DIFFERENCE)
                .over(settings.units().density());
        gravity = context.vector(fluids, Literals.TWO_FLUID__GRAVITY)
                .times(1 / context.scales().unit(1, -2));
    }

    /** The force per volume on the first fluid. */
    Vec force() {
        return gravity.times(difference);
    }

    /** The weight per volume of the second fluid, unless the case gives that as an acceleration. */
    Vec commonWeight() {
        return context.vector(fluids, FluidPackage.Literals.FLOW__ACCELERATION).isZero() ? gravity : Vec.ZERO;
    }

    /** Warns of a large difference, unless the flow creeps, so that its inertia does not matter. */
    void check(Vec velocity, Expr viscosity) {
        double share = context.range(difference).magnitude();
        if (context.range(difference).min() <= -1) {
            context.report(Problem.error(
                    fluids,
                    Literals.TWO_FLUID__DENSITY_DIFFERENCE,
                    "the first fluid's density, which is density + densityDifference, is not positive.",
                    "Give the second fluid's density as density, and the first's less that as densityDifference."));
        }
        if (difference.is(0)) {
            return;
        }
        Grid grid = context.grid();
        double length =
                IntStream.range(0, grid.dimensions()).map(grid::size).min().orElseThrow() / 2.0;

        // A ball of diameter L sinks at Δρ·g·L²/(18μ).
        double sinking =
                context.range(force().length().over(viscosity.squared())).max() * Math.pow(length, 3) / 18;
        if (share > MOST_DIFFERENCE + 1e-9 && sinking > 1) {
            context.report(beyondRange(share));
            return;
        }
        Expr reynolds = velocity.length().over(viscosity).times(length);
        Monitor inertial = context.monitor("difference that inertia feels", lattice -> {
            double now = Math.abs(lattice.value(difference));
            return now > MOST_DIFFERENCE + 1e-9 && lattice.max(reynolds) > 1 ? now : 0;
        });
        context.watch(run ->
                Optional.of(run.whole(inertial).max()).filter(most -> most > 0).map(this::beyondRange));
    }

    /** The first fluid's weight may compress the lattice's by 1.5%, which keeps even a free fall under 0.1 cells a step. */
    void advise(Numerics numerics, Expr highestViscosity) {
        Grid grid = context.grid();
        Vec sides = Vec.of(grid.dimensions(), axis -> Expr.of(grid.size(axis)));
        numerics.limitStep(
                "buoyancy",
                Math.sqrt(0.005
                        / numerics.estimate(force().map(Expr::abs).dot(sides)).max()));
        numerics.limitStep(
                "the higher viscosity",
                0.5 / numerics.estimate(highestViscosity).max());
    }

    private Problem beyondRange(double share) {
        return Problem.warning(
                        fluids,
                        Literals.TWO_FLUID__DENSITY_DIFFERENCE,
                        String.format(
                                Locale.ROOT,
                                "the densities differ by %.0f%%, which acts as buoyancy alone: both fluids have the second's inertia. Accelerations and frequencies are wrong by up to %.0f%%, and steady speeds by less.",
                                100 * share,
                                50 * share),
                        "Keep the difference under 10% of the density, unless the Reynolds number is under 1. LiquidGas has the true inertia of both phases.")
                .ofKind("model-range");
    }
}
