package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.Solids;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.kernel.Vec;

class SchemeTest {
    private final Grid grid = Grid.of(9, 6).periodicAlong(0);
    private final SchemeBuilder builder = SchemeBuilder.on(grid);
    private final Field a = builder.field("a");
    private final Field b = builder.field("b");
    private final Expr x = builder.position().x();
    private final Expr y = builder.position().y();

    @Test
    void stencilsAreExactForQuadratics() {
        builder.initially()
                .stage("a")
                .set(a, x.squared().plus(x.times(y)).plus(y.squared().times(3)));
        builder.initially().stage("b").set(b, VelocitySet.D2Q9.laplacian(a::at));
        Vec gradient = VelocitySet.D2Q9.gradient(a::at);
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            assertThat(simulation.sample(List.of(b.value(), gradient.x(), gradient.y()), new Cell(3, 2, 0)))
                    .containsExactly(new double[] {8, 2 * 3.5 + 2.5, 3.5 + 6 * 2.5}, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "-1, 1", "3, -2", "-11, 0"})
    void measurementsReachAcrossPeriodicFaces(int dx, int dy) {
        Populations f = TestSchemes.labelled(builder, VelocitySet.D2Q9);
        Offset offset = new Offset(dx, dy, 0);
        Expr neighbour = builder.isOpen(offset).choose(builder.shift(f.get(0), offset), Expr.of(-1));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(1);
            assertThat(simulation.sample(neighbour))
                    .containsExactly(TestSchemes.cells(grid).stream()
                            .map(cell -> TestSchemes.wrapped(grid, cell.plus(offset)))
                            .mapToDouble(cell -> grid.contains(cell) ? TestSchemes.label(cell, 0) : -1)
                            .toArray());
        }
    }

    @Test
    void reductionsAndSamplesLeaveOutSolids() {
        Solids lastRow = (row, _, regions) -> Arrays.fill(regions, (short) (row == 5 ? Regions.body(0) : 0));
        try (Simulation simulation = TestSchemes.start(builder, lastRow)) {
            assertThat(simulation.openCells()).isEqualTo(45);
            assertThat(simulation.sum(y)).isEqualTo(9 * 12.5);
            assertThat(simulation.max(y)).isEqualTo(4.5);
            assertThat(simulation.min(x)).isEqualTo(0.5);
            assertThat(simulation.firstWhere(x.plus(y).above(9.5))).contains(new Cell(8, 1, 0));
            assertThat(simulation.firstWhere(y.above(5))).isEmpty();
            assertThat(simulation.sample(List.of(x.plus(y)), grid.box(), 5)[0])
                    .containsExactly(1, 6, Double.NaN, Double.NaN);
        }
    }

    @Test
    void aLoopRunsUntilItsSumSaysStop() {
        Global total = builder.global("total", 1);
        Global rounds = builder.global("rounds", 0);
        builder.initially().stage("start").set(a, Expr.ONE);
        Steps loop = builder.eachStep().repeatWhile(total.value().above(0.5), 100);
        loop.stage("halve").set(a, a.value().times(0.5)).sum(total, a.value().times(0.5));
        loop.update(rounds, rounds.value().plus(1));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(2);
            assertThat(simulation.value(rounds.value())).isEqualTo(7);
            assertThat(simulation.value(total.value())).isEqualTo(54 / 128.0);
        }
    }

    @Test
    void aStoredFormulaFollowsItsParameter() {
        Expr slope = builder.parameter("slope", 2);
        Expr formula = builder.stored(x.times(slope));
        builder.eachStep().stage("add").set(a, a.value().plus(formula));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(1);
            simulation.set("slope", 10);
            simulation.advance(1);
            assertThat(simulation.sample(
                            List.of(a.value(), builder.shift(formula, new Offset(-3, 0, 0))), new Cell(1, 0, 0)))
                    .containsExactly(18, -15);
        }
    }

    @Test
    void aStartCanReadWhatALaterStageSets() {
        builder.initially().stage("a").set(a, builder.placeholder("other").plus(1));
        builder.initially().stage("b").set(b, x);
        builder.define("other", b.value());
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            assertThat(simulation.max(a.value())).isEqualTo(9.5);
        }
    }

    @Test
    void erasedCellsTakeTheMeanOfTheirNeighbours() {
        builder.initially().stage("start").set(a, x.squared());
        List<Cell> cell = List.of(new Cell(4, 2, 0));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.paint(cell, Regions.DRAWN);
            assertThat(simulation.sample(List.of(a.value()), cell.getFirst())).containsExactly(Double.NaN);
            simulation.paint(cell, Regions.OPEN);
            assertThat(simulation.sample(List.of(a.value()), cell.getFirst())).containsExactly(4.5 * 4.5 + 0.5);
        }
    }

    @Test
    void refusesACycle() {
        builder.define("p", builder.placeholder("q").plus(1));
        builder.define("q", builder.placeholder("p"));
        assertThatThrownBy(builder::build).isInstanceOf(SchemeException.class).hasMessageContaining("cycle: p, q");
    }

    @Test
    void refusesAStencilInPlace() {
        builder.eachStep().stage("blur").set(a, a.at(new Offset(1, 0, 0)));
        assertThatThrownBy(builder::build).hasMessageContaining("'blur' reads the field 'a' in a neighbour");
    }

    @Test
    void countsMemoryWithoutOverflow() {
        Function<Integer, Long> bytes = side -> {
            SchemeBuilder box = SchemeBuilder.on(Grid.of(side, side, side));
            box.populations("f", VelocitySet.D3Q19);
            return box.build().bytes(Precision.FLOAT);
        };
        assertThat(bytes.apply(192) / Math.pow(192, 3)).isBetween(76.0, 90.0);
        assertThat(bytes.apply(Integer.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void refusesUseAfterClose() {
        Simulation simulation = TestSchemes.start(builder, Solids.NONE);
        simulation.close();
        assertThatThrownBy(() -> simulation.sum(x)).hasMessageContaining("closed");
    }
}
