package org.lbw.physics.fluid.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.Fluid;
import org.lbw.runs.Numerics;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/**
 * Estimates from a flow's drivings and gaps how fast it will get and how far its pressures will differ, and limits the time
 * step by that. All is in the lattice units of a trial. The limits lie well inside those at which a run warns.
 */
final class FlowLimits {
    /** In cells per step. A plug flow doubles it in a pipe. */
    private static final double SPEED = 0.08;

    /** Far from walls nothing doubles it, and with the incompressible equilibrium a steady flow bears more. */
    private static final double OPEN_SPEED = 0.1;

    /** A relaxation time of 1. */
    private static final double VISCOSITY = 1 / 6.0;

    /** It compresses the fluid by 0.9%. */
    private static final double PRESSURE = 0.003;

    /** The angle, in radians, by which a driving may advance while sound crosses the domain. */
    private static final double PHASE = 0.15;

    /** The friction factor of a rough duct, for the flows that the viscosity does not hold back. */
    private static final double FRICTION = 0.03;

    /** The samples may miss a narrow way, so none is taken to be narrower than this part of the inlet. */
    private static final double NARROWEST = 0.02;

    private final FlowSettings settings;
    private final FlowBoundaries boundaries;
    private final Numerics numerics;
    private final PhysicsContext context;
    private final Grid grid;
    private final Range viscosity;
    private final double gap;
    private double speed;

    FlowLimits(FlowSettings settings, FlowBoundaries boundaries, Expr viscosity, Numerics numerics) {
        this.settings = settings;
        this.boundaries = boundaries;
        this.numerics = numerics;
        context = settings.context();
        grid = context.grid();
        this.viscosity = numerics.estimate(viscosity);
        gap = numerics.gap(boundaries.walls());
    }

    /** Declares the limits, and gives the speed that is expected. */
    double declare() {
        reach("the speed", FlowChecks.statedSpeed(settings, boundaries));
        numerics.limitStep("the viscosity", VISCOSITY / viscosity.max());
        boundaries.inflows().keySet().forEach(this::pushThrough);
        drivenByPressure();
        IntStream.range(0, grid.dimensions()).forEach(this::drivenByForce);
        double crossing = SoundWatch.crossing(grid);
        if (!(settings.flow() instanceof Fluid fluid && fluid.isSound())) {
            numerics.limitStep(
                    "the period of the driving", PHASE / (SoundWatch.drivingRate(context, boundaries) * crossing));
        }
        if (!boundaries.isClosed() && gap < length() / 4) {
            // Pressure diffuses through narrow gaps, in a time that must be short beside that of the shear across them.
            numerics.limitStep("the time that pressure takes to spread", gap * gap / (12 * length() * viscosity.max()));
        }
        double top = speed * settings.units().speed();
        Stream.of("_x", "_y", "_z").forEach(axis -> numerics.expect("velocity" + axis, new Range(-top, top)));
        return speed;
    }

    private double length() {
        return Math.max(grid.nx(), Math.max(grid.ny(), grid.nz()));
    }

    private void reach(String reason, double estimate) {
        if (Double.isFinite(estimate)) {
            speed = Math.max(speed, estimate);
            boolean isOpen = gap >= length() / 2 && settings.flow() instanceof Fluid fluid && fluid.isIncompressible();
            numerics.limitStep(reason, (isOpen ? OPEN_SPEED : SPEED) / estimate);
        }
    }

    private void press(String reason, double difference) {
        numerics.limitStep(reason, Math.sqrt(PRESSURE / difference));
    }

    /** What enters speeds up where the way narrows, and takes a pressure to be pushed along. */
    private void pushThrough(int region) {
        Optional<Face> face = Face.ofRegion(region);
        double entering = boundaries.driven().stream()
                .filter(side -> side.region() == region)
                .mapToDouble(side ->
                        context.range(side.stated().length(), Set.of(region)).max())
                .max()
                .orElse(0);
        double[] open = face.map(one -> numerics.openParts(one.axis())).orElse(new double[] {1});
        double inlet = open[face.filter(Face::isUpper).isPresent() ? open.length - 1 : 0];
        // A layer without an opening is the end of the way along this axis, and no throat.
        double throat = Arrays.stream(open).filter(part -> part > 0).min().orElse(1);
        double fastest = entering / Math.max(throat / inlet, NARROWEST);
        reach(fastest > 1.2 * entering ? "the speed where the way is narrowest" : "the speed", fastest);
        double winding = 1 / Math.max(throat, 0.1);
        double gradient = fastest * (12 * viscosity.max() * winding / gap + FRICTION * fastest / 4) / gap;
        press(
                "the pressure that drives the inflow",
                gradient * face.map(one -> (double) grid.size(one.axis())).orElse(length()));
    }

    private void drivenByPressure() {
        Range pressures = boundaries.pressures().entrySet().stream()
                .map(face -> context.range(face.getValue(), Set.of(face.getKey().region())))
                .reduce(settings.givenStart().map(context::range).orElse(Range.UNKNOWN), Range::with)
                .with(new Range(0, 0));
        double difference = pressures.max() - pressures.min();
        double way = boundaries.pressures().keySet().stream()
                .mapToDouble(face -> grid.size(face.axis()))
                .min()
                .orElse(length());
        press("the differences of pressure", difference);
        reach("the speed that the pressures drive", Math.min(Math.sqrt(2 * difference), creeping(difference / way)));
    }

    /** A force along a periodic axis is held by friction alone. Along another, what no ambient pressure holds counts. */
    private void drivenByForce(int axis) {
        Range force = numerics.estimate(settings.statedForce().get(axis));
        double spread = force.max() - force.min();
        if (grid.isPeriodic(axis)) {
            double lasting = Math.min(creeping(force.magnitude()), Math.sqrt(4 * gap * force.magnitude() / FRICTION));
            reach("the speed that the force drives", lasting);
            press("the pressure that the force builds up", force.magnitude() * gap);
            return;
        }
        boolean drains = boundaries
                .outlets()
                .containsAll(List.of(
                        Face.of(axis, false).region(), Face.of(axis, true).region()));
        boolean isHeld = settings.isOfOneDensity() && !drains && spread < force.magnitude() / 2;
        declareWeight(isHeld ? spread : force.magnitude(), grid.size(axis));
    }

    /** For a force per volume that moves the fluid, or compresses it, over a height. */
    private void declareWeight(double force, double height) {
        press("gravity, or another force", force * height);
        reach("the speed that gravity or another force drives", Math.min(Math.sqrt(force * height), creeping(force)));
    }

    /** The top speed between the walls under a gradient of pressure, if inertia does not matter. */
    private double creeping(double gradient) {
        return gradient * gap * gap / (6 * viscosity.min());
    }
}
