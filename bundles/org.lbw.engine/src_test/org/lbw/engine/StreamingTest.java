package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.Solids;
import org.lbw.kernel.Expr;

class StreamingTest {
    static Stream<Arguments> lattices() {
        return Stream.of(
                Arguments.of(VelocitySet.D1Q3, Grid.of(19)),
                Arguments.of(
                        VelocitySet.ofShells(1, 0.5, 0.2, 0, 0, 0.05),
                        Grid.of(13).periodicAlong(0)),
                Arguments.of(VelocitySet.D2Q9, Grid.of(37, 9).periodicAlong(1)),
                Arguments.of(VelocitySet.D2Q9, Grid.of(1, 7).periodicAlong(0)),
                Arguments.of(VelocitySet.D3Q15, Grid.of(5, 6, 4)),
                Arguments.of(VelocitySet.D3Q19, Grid.of(20, 6, 3).periodicAlong(0, 2)),
                Arguments.of(VelocitySet.D3Q27, Grid.of(4, 5, 6).periodicAlong(0, 1, 2)));
    }

    /** Follows each population back along its path, turning round at walls. */
    @ParameterizedTest
    @MethodSource("lattices")
    void populationsMoveAndBounceLikeParticles(VelocitySet set, Grid grid) {
        SchemeBuilder builder = SchemeBuilder.on(grid);
        Populations f = TestSchemes.labelled(builder, set);
        try (Simulation simulation = TestSchemes.start(builder, TestSchemes.scattered(1))) {
            for (int steps : new int[] {1, 1, 5}) {
                simulation.advance(steps);
                double[][] state = simulation.sample(f.all(), grid.box());
                for (int i = 0; i < set.size(); i++) {
                    int direction = i;
                    double[] expected = TestSchemes.cells(grid).stream()
                            .mapToDouble(cell -> origin(simulation, set, cell, direction))
                            .toArray();
                    assertThat(state[i]).containsExactly(expected);
                }
            }
        }
    }

    private static double origin(Simulation simulation, VelocitySet set, Cell end, int endDirection) {
        if (simulation.regionAt(end) != Regions.OPEN) {
            return Double.NaN;
        }
        Cell cell = end;
        int direction = endDirection;
        for (int step = 0; step < simulation.step(); step++) {
            Cell behind = cell.plus(set.velocity(direction).negated());
            if (simulation.regionAt(behind) == Regions.OPEN) {
                cell = TestSchemes.wrapped(simulation.grid(), behind);
            } else {
                direction = set.opposite(direction);
            }
        }
        return TestSchemes.label(cell, direction);
    }

    @Test
    void theFirstRuleTakesTheCornerLinks() {
        SchemeBuilder builder = SchemeBuilder.on(Grid.of(4, 3));
        Populations f = TestSchemes.labelled(builder, VelocitySet.D2Q9);
        builder.boundary(f, Set.of(Face.YMAX.region()), _ -> Expr.of(-1));
        builder.boundary(
                f,
                Set.of(Face.XMIN.region()),
                link -> link.atWall(builder.position().y()));
        LinkQuantity count = link -> List.of(Expr.ONE, link.incoming());
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(1);
            assertThat(simulation.sumOverLinks(f, Set.of(Face.YMAX.region()), count))
                    .containsExactly(12, -12);
            // Of 9 links the top corner's is gone. They meet the wall at 0.5, 1.5, 2.5; 0, 1, 2; and 1, 2.
            assertThat(simulation.sumOverLinks(f, Set.of(Face.XMIN.region()), count))
                    .containsExactly(8, 10.5);
        }
    }

    @Test
    void slidingPlanesDisplaceWhatCrossesThem() {
        Grid grid = Grid.of(8, 3).periodicAlong(0, 1);
        SchemeBuilder builder = SchemeBuilder.on(grid);
        VelocitySet set = VelocitySet.D2Q9;
        Populations f = builder.populations("f", set);
        Field own = builder.field("own");
        Field above = builder.field("above");
        Expr x = builder.position().x();
        builder.eachStep().stage("own").set(own, x);
        builder.eachStep().stage("send").stream(f, set.each(_ -> x)).set(above, own.at(new Offset(0, 1, 0)));
        builder.slide(Expr.of(0.75));
        builder.crossing(f, (i, frameSpeed) -> f.get(i).plus(frameSpeed.times(100)));
        Expr down = f.get(set.direction(new Offset(0, -1, 0)));
        Expr up = f.get(set.direction(new Offset(0, 1, 0)));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(4);
            // In the fourth step the upper image is 2.25 cells to the right.
            assertThat(simulation.sample(List.of(down, above.value()), new Cell(5, 2, 0)))
                    .containsExactly(5.5 - 2.25 + 75, 5.5 - 2.25);
            assertThat(simulation.sample(List.of(up), new Cell(2, 0, 0))).containsExactly(2.5 + 2.25 - 75);
        }
    }
}
