package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.lbw.model.Condition;
import org.lbw.physics.fluid.Flow;
import org.lbw.physics.fluid.Fluid;
import org.lbw.physics.fluid.FluidPackage.Literals;
import org.lbw.physics.fluid.Lattice;
import org.lbw.runs.Numerics;
import org.lbw.runs.Wording;

/** Chooses a flow's collision, eddy viscosity and ramps, where the case leaves them at {@code auto}. */
record FlowChoices(FlowSettings settings, FlowBoundaries boundaries, Numerics numerics) {
    /** Up to this Reynolds number of a cell the walls' place matters most; above it, the error of the inertia. */
    private static final double CREEPING = 2;

    /** Up to this one BGK, the cheapest, is stable even where the flow is twice as fast as expected. */
    private static final double SMOOTH = 10;

    /** Up to this one, D3Q19 with its higher moments dropped is stable. */
    private static final double RESOLVED = 25;

    /** Above this one, the smallest eddies are far below a cell. */
    private static final double TURBULENT = 150;

    /** The crossings of sound that a ramp lasts, if the sound cannot leave and if it can. */
    private static final int LONG_RAMP = 16;

    private static final int SHORT_RAMP = 3;

    /** A ramp takes at most one part in so many of the run. */
    private static final int RUN_PER_RAMP = 4;

    /** @param cellReynolds the speed that is expected, times the cell's size, over the least viscosity */
    void declare(double cellReynolds) {
        Flow flow = settings.flow();
        String reason = "for a Reynolds number of a cell of about " + Wording.number(cellReynolds);
        Optional<String> needed = neededCollision();
        numerics.choose(
                flow,
                Literals.FLOW__COLLISION,
                needed.orElseGet(() -> collision(cellReynolds)),
                needed.isPresent() ? "which the other settings need" : reason);
        numerics.choose(flow, Literals.FLOW__SMAGORINSKY, cellReynolds > TURBULENT ? "0.12" : "0", reason);
        for (Condition condition : flow.getConditions()) {
            if (condition.eClass().getEStructuralFeature("ramp") instanceof EAttribute ramp
                    && numerics.isAuto(condition, ramp)) {
                chooseRamp(condition, ramp);
            }
        }
    }

    private Optional<String> neededCollision() {
        Flow flow = settings.flow();
        boolean moments = flow instanceof Fluid && flow.eIsSet(Literals.FLUID__KT)
                || Stream.of(Literals.FLOW__GHOST_GAMMA, Literals.FLOW__BULK_GAMMA, Literals.FLOW__BULK_VISCOSITY)
                        .anyMatch(flow::eIsSet);
        return moments ? Optional.of("MRT") : Optional.of("TRT").filter(_ -> flow.eIsSet(Literals.FLOW__MAGIC));
    }

    private String collision(double cellReynolds) {
        if (!(settings.flow() instanceof Fluid fluid)) {
            return cellReynolds > SMOOTH ? "MRT" : "BGK";
        }
        if (!(cellReynolds > CREEPING)) {
            return "TRT";
        }
        if (cellReynolds <= SMOOTH) {
            return "BGK";
        }
        boolean fitsCumulants = !fluid.isIncompressible()
                && List.of(Lattice.AUTO, Lattice.D2Q9, Lattice.D3Q27).contains(fluid.getLattice());
        return cellReynolds > RESOLVED && fitsCumulants ? "cumulant" : "regularised";
    }

    private void chooseRamp(Condition condition, EAttribute ramp) {
        if (!settings.initialVelocity().isZero()) {
            numerics.choose(condition, ramp, "0", "since the fluid moves from the start");
            return;
        }
        boolean leaves = boundaries.letsSoundOut();
        long steps = Math.round((leaves ? SHORT_RAMP : LONG_RAMP)
                * SoundWatch.crossing(settings.context().grid()));
        long run = numerics.lastStep().orElse(Long.MAX_VALUE);
        numerics.runFor("the ramp, which must end early in the run", RUN_PER_RAMP * steps);
        numerics.choose(
                condition,
                ramp,
                Math.min(steps, Math.ceilDiv(run, RUN_PER_RAMP)) + "*dt",
                steps <= 1.02 * run / RUN_PER_RAMP
                        ? (leaves ? SHORT_RAMP : LONG_RAMP) + " crossings of the lattice's sound"
                        : "a quarter of the run");
    }
}
