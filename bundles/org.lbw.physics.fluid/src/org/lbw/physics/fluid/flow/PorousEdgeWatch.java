package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.Optional;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.problem.Problem;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.Tensor;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Wording;

/**
 * Watches for a flow that slides along a tight porous zone. It should come to rest within the square root of the
 * permeability. If that is far less than a cell, it does so about a third of a cell too deep, and too much passes.
 */
record PorousEdgeWatch(FlowOutputs flow) {
    /** In cells: the square root of the permeability below which a zone is tight. */
    private static final double TIGHT = 0.5;

    private static final double NOTICEABLE = 0.03;

    void declare() {
        FlowCell cell = flow.cell();
        FlowSettings settings = flow.settings();
        Vec velocity = cell.velocity();
        Expr braking = settings.bodyForce(cell.inertia(), Vec.ZERO)
                .minus(cell.force())
                .dot(velocity)
                .max(Expr.ZERO);
        Expr tight = braking.times(TIGHT * TIGHT).above(flow.viscosity().times(velocity.squared()));
        Tensor stress = cell.stress();
        Tensor shear = new Tensor(cell.set().dimensions(), (a, b) -> a == b ? Expr.ZERO : stress.get(a, b));
        Expr friction = shear.contract(shear::get)
                .times(flow.viscosity()
                        .times(4.5)
                        .over(Collision.relaxationTime(flow.viscosity()).squared()));
        // The flow changes by the shift of the edge times the friction there, over all the power that it takes.
        List<Expr> powers = List.of(tight.choose(friction, Expr.ZERO), friction.plus(braking));
        PhysicsContext context = settings.context();
        Monitor share =
                context.monitor("friction in tight zones", lattice -> lattice.sum(powers)[0] / lattice.sum(powers)[1]);
        context.watch(run -> Optional.of(run.during(share, 0.5, 1).min())
                .filter(part -> part > NOTICEABLE)
                .map(part -> Problem.warning(
                                settings.flow(),
                                null,
                                "the fluid slides along a porous zone in which it should come to rest within far less than a cell. It does so too deep, and the flow beside the zone may be "
                                        + Wording.percent(part) + " or more too high.",
                                "Use smaller cells: the error falls with their size. If next to nothing should pass through the zone, make it a solid body.")
                        .ofKind("boundary-layer")));
    }
}
