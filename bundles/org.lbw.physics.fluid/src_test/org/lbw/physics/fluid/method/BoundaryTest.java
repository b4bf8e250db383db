package org.lbw.physics.fluid.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.engine.Cell;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Offset;
import org.lbw.engine.Regions;
import org.lbw.engine.VelocitySet;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.Solids;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

class BoundaryTest {
    private static final Collision TRT = Collision.trt(Expr.of(3 / 16.0));

    /** Solid below y = 1.5 − q and above y = ny − 1.5 + q. */
    private static Solids walls(int ny, double q) {
        return new Solids() {
            @Override
            public void mark(int y, int z, short[] regions) {
                Arrays.fill(regions, (short) (y == 0 || y == ny - 1 ? Regions.body(0) : 0));
            }

            @Override
            public double fraction(int region, Cell open, Offset towardsSolid) {
                return q;
            }
        };
    }

    private static double poiseuilleError(Interpolation interpolation, int ny, double q, double tau) {
        double viscosity = (tau - 0.5) / 3;
        double width = ny - 3 + 2 * q;
        double force = 8e-3 * viscosity / (width * width);
        Flow flow = new Flow(Grid.of(1, ny).periodicAlong(0), VelocitySet.D2Q9, false, Vec.of(force));
        Expr y = flow.y.minus(1.5 - q);
        Vec exact = Vec.of(List.of(y.times(Expr.of(width).minus(y)).times(force / (2 * viscosity))));
        flow.starts(Expr.ZERO, exact, tau).collides(TRT, tau);
        flow.on(Regions.body(0), flow.rules.wall(Vec.ZERO, Expr.ONE, interpolation));
        try (Simulation simulation = flow.after((int) (3 * width * width / viscosity), walls(ny, q))) {
            return flow.error(simulation, exact) / 1e-3;
        }
    }

    @Test
    void trtPutsAFlatWallExactlyHalfWay() {
        assertThat(poiseuilleError(Interpolation.NONE, 9, 0.5, 1.7)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0.2", "LINEAR, 0.85", "CENTRAL, 0.2", "CENTRAL, 0.85"})
    void interpolatedWallsAreOfSecondOrder(Interpolation interpolation, double q) {
        double order = Math.log(poiseuilleError(interpolation, 11, q, 0.9) / poiseuilleError(interpolation, 23, q, 0.9))
                / Math.log((20 + 2 * q) / (8 + 2 * q));
        assertThat(order).isCloseTo(2, within(0.05));
    }

    @Test
    void centralWallsDoNotMoveWithTheViscosity() {
        assertThat(poiseuilleError(Interpolation.CENTRAL, 11, 0.2, 0.6))
                .isCloseTo(poiseuilleError(Interpolation.CENTRAL, 11, 0.2, 2), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0.2", "LINEAR, 0.85", "CENTRAL, 0.2", "CENTRAL, 0.85"})
    void movingWallsBetweenCellsGiveCouetteFlow(Interpolation interpolation, double q) {
        Flow flow = new Flow(Grid.of(1, 8).periodicAlong(0), VelocitySet.D2Q9, true, Vec.ZERO);
        Vec exact = Vec.of(List.of(flow.y.minus(3).times(1e-3)));
        flow.collides(TRT, 0.9).on(Regions.body(0), flow.rules.wall(exact, Expr.ONE, interpolation));
        try (Simulation simulation = flow.after(2000, walls(8, q))) {
            assertThat(flow.error(simulation, exact)).isLessThan(1e-12);
        }
    }

    @Test
    void pressureFacesDrivePoiseuilleFlow() {
        Flow flow = new Flow(Grid.of(12, 8), VelocitySet.D2Q9, true, Vec.ZERO);
        double gradient = 1e-5;
        flow.collides(TRT, 0.8)
                .on(Face.YMIN.region(), LinkRule.BOUNCE_BACK)
                .on(Face.YMAX.region(), LinkRule.BOUNCE_BACK)
                .on(Face.XMIN.region(), flow.rules.pressure(Face.XMIN, Expr.of(3 * 12 * gradient)))
                .on(Face.XMAX.region(), flow.rules.pressure(Face.XMAX, Expr.ZERO));
        Vec exact = Vec.of(List.of(flow.y.times(Expr.of(8).minus(flow.y)).times(gradient / 0.2)));
        try (Simulation simulation = flow.after(4000)) {
            assertThat(flow.error(simulation, exact) / simulation.max(exact.x()))
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressure", "copy", "equilibrium"})
    void aUniformStreamPassesAllEdgesAndCornersUnchanged(String outlet) {
        Flow flow = new Flow(Grid.of(5, 4, 3), VelocitySet.D3Q27);
        Vec stream = Vec.of(0.08);
        flow.starts(Expr.ZERO, stream, 0.6).collides(Collision.bgk(), 0.6);
        flow.on(Face.XMIN.region(), flow.rules.wall(stream, flow.cell.inertia(), Interpolation.NONE));
        flow.on(Face.YMIN.region(), flow.rules.wall(stream, Expr.ONE, Interpolation.NONE));
        flow.on(
                Face.XMAX.region(),
                switch (outlet) {
                    case "pressure" -> flow.rules.pressure(Face.XMAX, Expr.ZERO);
                    case "copy" -> flow.rules.copyAndRescale(Face.XMAX);
                    default -> flow.rules.equilibrium(Expr.ZERO, Expr.ONE, stream);
                });
        List<Face> mirrors = List.of(Face.YMAX, Face.ZMIN, Face.ZMAX);
        mirrors.forEach(face -> flow.on(face.region(), flow.rules.slip(mirrors)));
        try (Simulation simulation = flow.after(300)) {
            assertThat(flow.error(simulation, stream)).isLessThan(1e-14);
        }
    }

    @Test
    void aBoxOfMirrorsKeepsItsMassAndHasNoFriction() {
        Flow flow = new Flow(Grid.of(24, 24, 2), VelocitySet.D3Q19);
        double k = Math.PI / 24;
        Vec vortex = taylorGreen(flow, k).times(1e-4);
        flow.starts(Expr.ZERO, vortex, 0.8).collides(TRT, 0.8);
        flow.scheme
                .grid()
                .faces()
                .forEach(face -> flow.on(
                        face.region(), flow.rules.slip(flow.scheme.grid().faces())));
        try (Simulation simulation = flow.after(200)) {
            assertThat(simulation.sum(flow.cell.excess())).isCloseTo(0, within(1e-15));
            assertThat(flow.error(simulation, vortex.times(Math.exp(-0.2 * k * k * 200))))
                    .isLessThan(2e-7);
        }
    }

    private static Vec taylorGreen(Flow flow, double k) {
        Expr x = flow.x.times(k);
        Expr y = flow.y.times(k);
        return Vec.of(List.of(x.sin().times(y.cos()), x.cos().times(y.sin()).negated()));
    }

    @Test
    void theStartPressureOfAVortexIsTheExactOne() {
        Flow flow = new Flow(Grid.of(32, 32), VelocitySet.D2Q9);
        double k = Math.PI / 32;
        Vec vortex = taylorGreen(flow, k);
        Expr pressure = StartPressure.solve(
                flow.scheme, "test", Gradients.ofFormula(flow.scheme, vortex).along(vortex), Map.of());
        Expr exact = flow.x.times(2 * k).cos().plus(flow.y.times(2 * k).cos()).over(4);
        try (Simulation simulation = flow.after(0)) {
            assertThat(simulation.max(pressure.minus(exact).abs())).isLessThan(0.003);
        }
    }

    @Test
    void leesEdwardsPlanesGiveALinearProfile() {
        Flow flow = new Flow(Grid.of(4, 8).periodicAlong(0, 1), VelocitySet.D2Q9);
        flow.collides(Collision.bgk(), 0.8);
        flow.scheme.slide(Expr.of(0.05));
        flow.scheme.crossing(flow.f, flow.rules.galilean());
        Expr curl = Gradients.ofVelocity(flow.scheme, flow.cell.velocity(), Expr.of(0.05))
                .curl()
                .z();
        try (Simulation simulation = flow.after(2000)) {
            assertThat(flow.error(simulation, Vec.of(List.of(flow.y.minus(4).times(0.05 / 8)))))
                    .isLessThan(1e-12);
            assertThat(simulation.max(curl.plus(0.05 / 8).abs())).isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 4, 0", "20, 40, 0", "20, 10, 0.1", "10, 10, 0.05"})
    void aSpongeReturnsUnderTwoPercentOfAPulse(double width, double pulse, double speed) {
        Flow flow = new Flow(Grid.of(800), VelocitySet.D1Q3);
        Expr bump = flow.x.minus(600).over(pulse).squared().times(-0.5).exp().times(1e-4);
        flow.starts(bump, Vec.of(List.of(bump.over(Math.sqrt(3)).plus(speed))), 0.51);
        SpongeLayer sponge = new SpongeLayer(Face.XMAX, width, Expr.ZERO, Vec.of(speed));
        List<Expr> collided = Collision.bgk().collide(flow.cell, Expr.of(0.51));
        flow.scheme.eachStep().stage("collide").stream(flow.f, sponge.applyTo(collided, flow.cell, flow.scheme));
        flow.scheme
                .grid()
                .faces()
                .forEach(face -> flow.on(face.region(), flow.rules.equilibrium(Expr.ZERO, Expr.ONE, Vec.of(speed))));
        try (Simulation simulation = flow.after(700)) {
            assertThat(simulation.max(flow.cell.excess().abs()) / 1e-4).isLessThan(0.02);
        }
    }
}
