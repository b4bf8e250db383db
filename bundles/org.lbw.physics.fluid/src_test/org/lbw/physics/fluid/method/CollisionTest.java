package org.lbw.physics.fluid.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.VelocitySet;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;

class CollisionTest {
    private static final double TAU = 0.7;

    static Stream<Arguments> methods() {
        Map<String, Collision> linear = new TreeMap<>(Map.of(
                "BGK", Collision.bgk(),
                "TRT", Collision.trt(Expr.of(3 / 16.0)),
                "regularised", Collision.regularised(),
                "MRT", Mrt.of(Expr.of(0.2), Expr.of(-0.1))));
        List<Arguments> methods = new ArrayList<>();
        for (VelocitySet set :
                List.of(VelocitySet.D1Q3, VelocitySet.D2Q9, VelocitySet.D3Q15, VelocitySet.D3Q19, VelocitySet.D3Q27)) {
            linear.forEach((name, collision) -> methods.add(Arguments.of(set, name, collision)));
        }
        methods.add(Arguments.of(VelocitySet.D2Q9, "cumulant", Collision.cumulant(Expr.ZERO)));
        methods.add(Arguments.of(VelocitySet.D3Q27, "cumulant", Collision.cumulant(Expr.ZERO)));
        return methods.stream();
    }

    static Stream<Arguments> methodsWithShear() {
        return methods().filter(method -> method.get()[0] != VelocitySet.D1Q3);
    }

    /** A cell of constants, so that building the collision computes it. */
    private static FlowCell cellOf(VelocitySet set, List<Expr> f, Vec force) {
        Expr density = set.zerothMoment(f).plus(1);
        return FlowCell.of(
                set,
                f,
                density.minus(1),
                density,
                set.firstMoment(f).plus(force.times(0.5)).over(density),
                force);
    }

    private static double value(Expr constant) {
        return ((Expr.Constant) constant).value();
    }

    private static List<Expr> randomPopulations(VelocitySet set) {
        Random random = new Random(4);
        return set.each(i -> Expr.of(0.2 * set.weight(i) * random.nextGaussian()));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("methods")
    void keepsMassAndAddsTheForce(VelocitySet set, String name, Collision collision) {
        List<Expr> f = randomPopulations(set);
        Vec force = Vec.of(set.dimensions(), axis -> Expr.of(0.001 * (axis + 1)));
        List<Expr> after = collision.withSmagorinsky(Expr.of(0.2)).collide(cellOf(set, f, force), Expr.of(TAU));
        assertThat(value(set.zerothMoment(after).minus(set.zerothMoment(f)))).isCloseTo(0, within(1e-15));
        assertThat(value(set.firstMoment(after)
                        .minus(set.firstMoment(f))
                        .minus(force)
                        .length()))
                .isCloseTo(0, within(1e-15));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("methodsWithShear")
    void commutesWithTurningTheLattice(VelocitySet set, String name, Collision collision) {
        UnaryOperator<List<Expr>> turned = values -> set.each(i -> {
            Offset c = set.velocity(i);
            Offset from = set.dimensions() == 2 ? new Offset(c.y(), -c.x(), 0) : new Offset(c.y(), -c.z(), -c.x());
            return values.get(set.direction(from));
        });
        UnaryOperator<List<Expr>> collided = f -> collision.collide(cellOf(set, f, Vec.ZERO), Expr.of(TAU));
        List<Expr> one = collided.apply(turned.apply(randomPopulations(set)));
        List<Expr> other = turned.apply(collided.apply(randomPopulations(set)));
        for (int i = 0; i < set.size(); i++) {
            assertThat(value(one.get(i))).isCloseTo(value(other.get(i)), within(1e-15));
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("methodsWithShear")
    void aDiagonalShearWaveDecaysWithTheViscosityToSecondOrder(VelocitySet set, String name, Collision collision) {
        double coarse = viscosityError(set, collision, 16);
        double fine = viscosityError(set, collision, 32);
        assertThat(Math.abs(fine)).isLessThan(0.02);
        assertThat(coarse / fine).isGreaterThan(3.5);
    }

    private static double viscosityError(VelocitySet set, Collision collision, int n) {
        Grid grid = new Grid(set.dimensions(), n, n, 1, Set.of(0, 1, 2));
        Flow flow = new Flow(grid, set);
        double k = 2 * Math.PI / n;
        Expr wave = flow.x.plus(flow.y).times(k).sin();
        Vec direction = Vec.of(1, -1);
        flow.starts(Expr.ZERO, direction.times(wave.times(1e-5)), TAU).collides(collision, TAU);
        Expr amplitude = flow.cell.velocity().dot(direction).times(wave);
        int steps = n * n / 8;
        try (Simulation simulation = flow.after(steps)) {
            double before = simulation.sum(amplitude);
            simulation.advance(steps);
            return Math.log(before / simulation.sum(amplitude)) / (2 * k * k * steps) / ((TAU - 0.5) / 3) - 1;
        }
    }

    @Test
    void theCumulantViscosityDependsOnTheFrameFarLessThanBgks() {
        // The error is of order u² with BGK, and of order u⁴ once the missing third moments are made up for.
        Collision cumulant = Collision.cumulant(Expr.ZERO);
        assertThat(viscosityAt(0.1, cumulant)).isCloseTo(viscosityAt(0, cumulant), withinPercentage(0.1));
        assertThat(viscosityAt(0.1, Collision.bgk())).isLessThan(0.99 * viscosityAt(0, Collision.bgk()));
    }

    private static double viscosityAt(double speed, Collision collision) {
        Flow flow = new Flow(Grid.of(48, 48).periodicAlong(0, 1), VelocitySet.D2Q9);
        double k = 2 * Math.PI / 48;
        Vec drift = Vec.of(speed, 0);
        Vec wave = Vec.of(1, -1).times(flow.x.plus(flow.y).times(k).sin().times(1e-5));
        flow.starts(Expr.ZERO, drift.plus(wave), 0.8).collides(collision, 0.8);
        Expr energy = flow.cell.velocity().minus(drift).squared();
        try (Simulation simulation = flow.after(100)) {
            double before = simulation.sum(energy);
            simulation.advance(300);
            return Math.log(before / simulation.sum(energy)) / (4 * k * k * 300);
        }
    }

    @Test
    void theEddyViscosityOfAShearFlowIsSmagorinskys() {
        Flow flow = new Flow(Grid.of(1, 8).periodicAlong(0), VelocitySet.D2Q9);
        double shear = 0.01;
        Vec velocity = Vec.of(List.of(flow.y.times(shear)));
        flow.starts(Expr.ZERO, velocity, 0.53)
                .collides(Collision.regularised().withSmagorinsky(Expr.of(0.9)), 0.53)
                .on(Face.YMAX.region(), flow.rules.wall(velocity, Expr.ONE, Interpolation.NONE));
        try (Simulation simulation = flow.after(6000)) {
            double[] drag = simulation.sumOverLinks(
                    flow.f,
                    Set.of(Face.YMIN.region()),
                    link -> FlowRules.force(link, Vec.ZERO).components(1));
            assertThat(drag[0]).isCloseTo((0.01 + 0.81 * shear) * shear, withinPercentage(0.1));
        }
    }

    @Test
    void noiseGivesEveryPopulationItsThermalVariance() {
        VelocitySet set = VelocitySet.D3Q19;
        Flow flow = new Flow(Grid.of(8, 8, 8).periodicAlong(0, 1, 2), set);
        double temperature = 1e-5;
        flow.collides(
                new Mrt(Expr.of(0.3), Expr.of(-0.2), Expr.of(temperature), k -> flow.scheme.noise("mode " + k)), 0.8);
        List<Expr> variances = set.each(i -> flow.f.get(i).squared().over(3 * temperature * set.weight(i) * 512 * 400));
        double[] means = new double[set.size()];
        try (Simulation simulation = flow.after(200)) {
            for (int sample = 0; sample < 400; sample++) {
                simulation.advance(3);
                double[] sums = simulation.sum(variances);
                Arrays.setAll(means, i -> means[i] + sums[i]);
            }
        }
        assertThat(Arrays.stream(means).boxed())
                .allSatisfy(mean -> assertThat(mean).isCloseTo(1, within(0.015)));
    }
}
