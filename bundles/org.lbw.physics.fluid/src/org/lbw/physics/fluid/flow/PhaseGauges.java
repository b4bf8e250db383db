package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.Drop;
import org.lbw.physics.fluid.Gauge;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PowerSpectrum;

/**
 * The shape of the first of two phases.
 *
 * @param phase 1 in the first phase and −1 in the second
 */
record PhaseGauges(FlowSettings settings, Expr phase) {

    void declare(Gauge gauge) {
        if (gauge instanceof Drop) {
            new DropGauge(settings, gauge, phase).declare();
            return;
        }
        PhysicsContext context = settings.context();
        List<Expr> field = List.of(phase);
        context.result(
                FlowOutputs.named(gauge, "domain_size", "m", "2π over the mean wave number of the structure factor."),
                lattice -> {
                    PowerSpectrum factor = new PowerSpectrum(lattice, field);
                    // The weight makes it a mean over shells of wave number, not over modes.
                    int shell = 1 - lattice.grid().dimensions();
                    IntToDoubleFunction moment =
                            n -> factor.sum((x, y, z) -> Math.pow(x * x + y * y + z * z, (n + shell) / 2.0));
                    return 2 * Math.PI * context.scales().dx() * moment.applyAsDouble(0) / moment.applyAsDouble(1);
                });
    }
}
