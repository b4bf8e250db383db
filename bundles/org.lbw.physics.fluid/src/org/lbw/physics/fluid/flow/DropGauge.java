package org.lbw.physics.fluid.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.Gauge;
import org.lbw.runs.Observable;
import org.lbw.runs.PhysicsContext;

/**
 * The volume, place and shape of the first of two phases. The shape is that of the whole drop, with its images in the
 * mirrors that cut it.
 */
final class DropGauge {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** The least contact angle that is looked for, in radians. */
    private static final double FLATTEST = 0.02;

    private final PhysicsContext context;
    private final Gauge gauge;
    private final Grid grid;
    private final Neighbours neighbours;
    private final DropShape shape;
    private final boolean sliding;

    /** @param phase 1 in the first phase and −1 in the second */
    DropGauge(FlowSettings settings, Gauge gauge, Expr phase) {
        this.gauge = gauge;
        context = settings.context();
        grid = context.grid();
        neighbours = new Neighbours(settings);
        shape = new DropShape(context.scheme(), phase);
        sliding = !settings.planeSpeed().is(0);
    }

    void declare() {
        int dimensions = grid.dimensions();
        context.result(
                FlowOutputs.named(gauge, "drop_volume", "m^" + dimensions, "The volume of the first phase."),
                lattice -> shape.volume(lattice) * context.scales().unit(dimensions, 0));
        IntStream.range(0, dimensions)
                .forEach(axis -> declare(
                        FlowOutputs.named(gauge, "drop_" + AXES.get(axis), "m", "The centre of the first phase."),
                        lattice -> withoutCentre(lattice, axis),
                        lattice -> context.scales()
                                .toCase(axis, shape.moments(lattice).centre().get(axis) % grid.size(axis))));
        if (dimensions > 1) {
            declare(
                    FlowOutputs.named(
                            gauge,
                            "deformation",
                            "1",
                            "Taylor's (L − B)/(L + B), of the ellipse in the xy plane with the same second moments."),
                    lattice -> withoutShape(lattice, 2),
                    this::deformation);
        }
        if (grid.faces().contains(Face.YMIN)) {
            declare(
                    FlowOutputs.named(
                            gauge,
                            "contact_angle",
                            "1",
                            "In degrees, of the cap on the ymin face with the same volume and centre."),
                    this::withoutAngle,
                    this::contactAngle);
        }
    }

    private void declare(
            Observable what, Function<Measurements, Optional<String>> obstacle, ToDoubleFunction<Measurements> value) {
        context.result(
                what, lattice -> obstacle.apply(lattice).isPresent() ? Double.NaN : value.applyAsDouble(lattice));
        context.explainMissing(what.name(), obstacle);
    }

    private Optional<String> withoutCentre(Measurements lattice, int axis) {
        if (shape.volume(lattice) == 0) {
            return Optional.of("There is none of the first phase.");
        }
        if (shape.isEndless(lattice, axis)) {
            return Optional.of("The first phase has no end along the periodic " + AXES.get(axis) + " axis.");
        }
        return sliding && axis == 0 && shape.touches(lattice, Face.YMIN) && shape.touches(lattice, Face.YMAX)
                ? Optional.of("The drop lies across the sliding planes, which shift its parts against each other.")
                : Optional.empty();
    }

    private Optional<String> withoutShape(Measurements lattice, int axes) {
        return IntStream.range(0, axes)
                .mapToObj(axis -> withoutCentre(lattice, axis)
                        .or(() -> cuttingMirrors(lattice, axis).size() == 2
                                ? Optional.of("The first phase reaches from mirror to mirror along " + AXES.get(axis)
                                        + ", so it has no end.")
                                : Optional.empty()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> withoutAngle(Measurements lattice) {
        return withoutShape(lattice, grid.dimensions()).or(() -> {
            if (!shape.touches(lattice, Face.YMIN)) {
                return Optional.of("The first phase does not touch the ymin face.");
            }
            double measured = tallness(lattice);
            return measured > tallness(FLATTEST, grid.dimensions()) && measured < tallness(Math.PI, grid.dimensions())
                    ? Optional.empty()
                    : Optional.of("The first phase is no cap on the ymin face.");
        });
    }

    private List<Face> cuttingMirrors(Measurements lattice, int axis) {
        return grid.faces().stream()
                .filter(face -> face.axis() == axis && neighbours.isMirror(face) && shape.touches(lattice, face))
                .toList();
    }

    private double deformation(Measurements lattice) {
        DropShape.Moments drop = shape.moments(lattice);
        double[] spread = {drop.xx(), drop.yy()};
        double xy = drop.xy();
        for (int axis = 0; axis < 2; axis++) {
            for (Face mirror : cuttingMirrors(lattice, axis)) {
                double distance = drop.centre().get(axis) - (mirror.isUpper() ? grid.size(axis) : 0);
                spread[axis] += distance * distance;
                xy = 0;
            }
        }
        double split = Math.hypot(spread[0] - spread[1], 2 * xy);
        double length = Math.sqrt(spread[0] + spread[1] + split);
        double breadth = Math.sqrt(Math.max(0, spread[0] + spread[1] - split));
        return (length - breadth) / (length + breadth);
    }

    private double contactAngle(Measurements lattice) {
        double measured = tallness(lattice);
        return Math.toDegrees(new BrentSolver(1e-10)
                .solve(200, angle -> tallness(angle, grid.dimensions()) - measured, FLATTEST, Math.PI));
    }

    private double tallness(Measurements lattice) {
        DropShape.Moments drop = shape.moments(lattice);
        int copies = 1
                << (cuttingMirrors(lattice, 0).size()
                        + cuttingMirrors(lattice, 2).size());
        return drop.centre().get(1) / Math.pow(drop.volume() * copies, 1.0 / grid.dimensions());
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
