package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lbw.engine.Grid;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.physics.fluid.FluidPackage;
import org.lbw.physics.fluid.Throughflow;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.runs.PhysicsContext;

/** The flow along an axis, and what drives it. */
final class ThroughflowGauge {
    private final Throughflow gauge;
    private final PhysicsContext context;
    private final FlowUnits units;
    private final int axis;
    private final List<Expr> means;
    private final List<Expr> pressure;

    ThroughflowGauge(FlowOutputs flow, Throughflow gauge) {
        this.gauge = gauge;
        context = flow.settings().context();
        units = flow.settings().units();
        axis = gauge.getAxis().getValue();
        FlowCell cell = flow.cell();
        means = List.of(
                cell.velocity().get(axis),
                flow.settings().bodyForce(cell.inertia(), flow.f()).get(axis),
                flow.viscosity());
        pressure = List.of(flow.pressure(), Expr.ONE);
    }

    void declare() {
        Grid grid = context.grid();
        if (axis >= grid.dimensions()) {
            context.report(Problem.error(
                    gauge,
                    FluidPackage.Literals.THROUGHFLOW__AXIS,
                    "a " + grid.dimensions() + "D domain has no " + gauge.getAxis() + " axis.",
                    "Choose the axis along which the fluid flows."));
            return;
        }
        double section =
                (double) grid.cells() / grid.size(axis) * context.scales().unit(grid.dimensions() - 1, 0);
        context.result(
                FlowOutputs.named(
                        gauge,
                        "flow_rate",
                        List.of("m/s", "m^2/s", "m^3/s").get(grid.dimensions() - 1),
                        "The volume that passes a cross-section in a unit of time."),
                lattice -> superficialVelocity(lattice) * units.speed() * section);
        context.result(
                FlowOutputs.named(
                        gauge,
                        "superficial_velocity",
                        "m/s",
                        "The mean velocity over the whole domain, solids included."),
                lattice -> superficialVelocity(lattice) * units.speed());
        context.result(
                FlowOutputs.named(
                        gauge, "pressure_drop", "Pa", "The mean pressure on the lower face less that on the upper."),
                lattice -> pressureDrop(lattice) * units.pressure());
        context.result(
                FlowOutputs.named(
                        gauge,
                        "permeability",
                        "m^2",
                        "Darcy's: viscosity times superficial velocity over the driving force per volume."),
                lattice -> permeability(lattice) * context.scales().unit(2, 0));
    }

    private double superficialVelocity(Measurements lattice) {
        return lattice.sum(means)[0] / lattice.grid().cells();
    }

    private double permeability(Measurements lattice) {
        double[] sums = lattice.sum(means);
        double drive = sums[1] / lattice.openCells()
                + pressureDrop(lattice) / lattice.grid().size(axis);
        return sums[2] / lattice.openCells() * superficialVelocity(lattice) / drive;
    }

    private double pressureDrop(Measurements lattice) {
        int last = lattice.grid().size(axis) - 1;
        return lattice.grid().isPeriodic(axis)
                ? 0
                : onFace(lattice, 0, Math.min(1, last)) - onFace(lattice, last, Math.max(0, last - 1));
    }

    /** The mean pressure on a face, from the two layers of cells next to it. */
    private double onFace(Measurements lattice, int outer, int inner) {
        IntToDoubleFunction mean = layer -> {
            double[] sums = lattice.sum(pressure, lattice.grid().box().slice(axis, layer));
            return sums[0] / sums[1];
        };
        return 1.5 * mean.applyAsDouble(outer) - 0.5 * mean.applyAsDouble(inner);
    }
}
