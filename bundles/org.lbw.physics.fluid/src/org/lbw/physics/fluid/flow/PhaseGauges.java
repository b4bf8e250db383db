package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.lbw.engine.Face;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.Drop;
import org.lbw.physics.fluid.Gauge;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PowerSpectrum;
import org.lbw.runs.Scales;

/**
 * The shape of the first of two phases.
 *
 * @param phase 1 in the first phase and −1 in the second
 */
record PhaseGauges(PhysicsContext context, Expr phase) {
    private static final List<String> AXES = List.of("x", "y", "z");

    void declare(Gauge gauge) {
        if (gauge instanceof Drop) {
            declareDrop(gauge);
            return;
        }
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

    private void declareDrop(Gauge gauge) {
        int dimensions = context.dimensions();
        Scales scales = context.scales();
        Vec r = context.scheme().position();

        // Only the middle of the interface counts, so that what has dissolved in the bulk does not.
        Expr inside = phase.plus(0.5).max(Expr.ZERO).min(Expr.ONE);
        List<Expr> moments = Stream.of(
                        Expr.ONE, r.x(), r.y(), r.z(), r.x().squared(), r.y().squared(), r.x().times(r.y()))
                .map(inside::times)
                .toList();
        context.result(
                FlowOutputs.named(gauge, "drop_volume", "m^" + dimensions, "The volume of the first phase."),
                lattice -> lattice.sum(moments)[0] * scales.unit(dimensions, 0));
        IntStream.range(0, dimensions)
                .forEach(axis -> context.result(
                        FlowOutputs.named(
                                gauge,
                                "drop_" + AXES.get(axis),
                                "m",
                                "The centre of the first phase. It must not lie across a periodic face."),
                        lattice -> scales.toCase(axis, lattice.sum(moments)[1 + axis] / lattice.sum(moments)[0])));
        if (dimensions > 1) {
            context.result(
                    FlowOutputs.named(
                            gauge,
                            "deformation",
                            "1",
                            "Taylor's (L − B)/(L + B), of the ellipse in the xy plane with the same second moments."),
                    lattice -> deformation(lattice.sum(moments)));
        }
        if (context.grid().faces().contains(Face.YMIN)) {
            context.result(
                    FlowOutputs.named(
                            gauge,
                            "contact_angle",
                            "1",
                            "In degrees, of the cap on the ymin face with the same volume and centre."),
                    lattice -> contactAngle(lattice.sum(moments), dimensions));
        }
    }

    private static double deformation(double[] m) {
        double xx = m[4] - m[1] * m[1] / m[0];
        double yy = m[5] - m[2] * m[2] / m[0];
        double xy = m[6] - m[1] * m[2] / m[0];
        double split = Math.hypot(xx - yy, 2 * xy);
        double length = Math.sqrt(xx + yy + split);
        double breadth = Math.sqrt(xx + yy - split);
        return (length - breadth) / (length + breadth);
    }

    private static double contactAngle(double[] m, int dimensions) {
        double measured = m[2] / m[0] / Math.pow(m[0], 1.0 / dimensions);
        double flattest = 0.02;
        if (!(measured > tallness(flattest, dimensions) && measured < tallness(Math.PI, dimensions))) {
            return Double.NaN;
        }
        return Math.toDegrees(
                new BrentSolver(1e-10).solve(200, angle -> tallness(angle, dimensions) - measured, flattest, Math.PI));
    }

    /** The height of a cap's centre over the side of a square or cube of its volume. */
    private static double tallness(double angle, int dimensions) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        if (dimensions == 2) {
            double area = angle - sin * cos;
            return (2 * sin * sin * sin / (3 * area) - cos) / Math.sqrt(area);
        }
        double height = 1 - cos;
        return height * (4 - height) / (4 * (3 - height)) / Math.cbrt(Math.PI * height * height * (3 - height) / 3);
    }
}
