package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lbw.engine.internal.exec.LatticeSimulation;
import org.lbw.engine.internal.exec.Tuning;
import org.lbw.engine.internal.ranks.Part;
import org.lbw.engine.internal.ranks.Partition;
import org.lbw.engine.internal.remote.Follower;
import org.lbw.engine.internal.remote.Leader;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.SimulationOptions;
import org.lbw.engine.internal.run.Solids;
import org.lbw.engine.internal.scheme.SchemeData;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;

class RanksTest {
    @Property(tries = 24, seed = "9")
    void ranksChangeNoBit(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int[][] shapes = {{5, 150}, {7, 23}, {3, 5, 130}, {3, 56, 56}, {3, 110, 4}, {5, 9, 11}, {30}};
        int[] sizes = shapes[random.nextInt(shapes.length)];
        Grid grid = Grid.of(sizes)
                .periodicAlong(IntStream.range(0, sizes.length)
                        .filter(_ -> random.nextBoolean())
                        .toArray());
        boolean sliding = grid.isPeriodic(0) && grid.isPeriodic(1) && random.nextBoolean();
        TestSchemes.Built built = TestSchemes.everything(grid, random.nextInt(4) == 0, sliding);
        SchemeData scheme = (SchemeData) built.scheme();
        Solids solids = random.nextBoolean() ? TestSchemes.scattered(seed) : Solids.NONE;
        SimulationOptions options = TestSchemes.scalar(Precision.DOUBLE).withThreads(1 + random.nextInt(3));
        Tuning tuning = new Tuning(1L << random.nextInt(20), random.nextInt(10), 1, 1 << random.nextInt(10));
        int size = new int[] {2, 3, 4, 6, 9}[random.nextInt(5)];

        List<Object> expected;
        try (Simulation alone = Simulation.start(scheme, solids, options)) {
            expected = history(alone, built);
        }
        ThreadRanks.run(size, ranks -> {
            Partition partition = Partition.balanced(scheme, ranks, _ -> solids);
            Simulation part = LatticeSimulation.start(scheme, solids, options, tuning, partition);
            if (!ranks.isLeader()) {
                Follower.serve(part, scheme, ranks);
                return;
            }
            try (Simulation shared = new Leader(part, scheme, ranks)) {
                assertThat(history(shared, built))
                        .as("%s in %s", grid, partition.parts())
                        .containsExactlyElementsOf(expected);
            }
        });
    }

    /** Uses every call, and gives the hashes of the answers. */
    private static List<Object> history(Simulation simulation, TestSchemes.Built built) {
        Populations f = ((SchemeData) built.scheme()).storage().populations().getFirst();
        Expr gradient = Symbols.shift(f.sum(), new Offset(1, simulation.grid().dimensions() > 1 ? -2 : 0, 0))
                .minus(f.sum());
        Set<Integer> walls = Set.of(Regions.body(0), Face.YMAX.region(), Face.XMIN.region());
        LinkQuantity exchange = link -> List.of(link.outgoing().plus(link.incoming()), link.fraction());
        List<Object> answers = new ArrayList<>(List.of(simulation.openCells()));
        try {
            answers.add(Arrays.toString(simulation.sumOverLinks(f, walls, exchange)));
            simulation.advance(5);
            simulation.set("rate", 0.8);
            simulation.poke(new double[] {2, 4, 1}, 3, 0.1);
            answers.add(Arrays.hashCode(built.stateOf(simulation)));
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            simulation.save(Channels.newChannel(saved));
            answers.add(Arrays.hashCode(saved.toByteArray()));
            simulation.advance(3);
            assertThatThrownBy(() -> simulation.restore(
                            Channels.newChannel(new ByteArrayInputStream(saved.toByteArray(), 0, saved.size() / 2))))
                    .hasMessageContaining("cut short");
            simulation.restore(Channels.newChannel(new ByteArrayInputStream(saved.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        answers.add(Arrays.toString(simulation.sumOverLinks(f, walls, exchange)));
        simulation.advance(4);
        answers.add(Arrays.hashCode(built.stateOf(simulation)));
        answers.add(Arrays.deepHashCode(
                simulation.sample(List.of(f.sum()), simulation.grid().box(), 3)));
        answers.addAll(List.of(simulation.sum(gradient), simulation.min(f.sum()), simulation.max(f.sum())));
        answers.add(simulation.firstWhere(f.sum().equalTo(Expr.of(simulation.max(f.sum())))));
        answers.add(simulation.regionAt(new Cell(1, simulation.grid().ny() - 1, -1)));
        assertThat(simulation.sum(f.sum())).isFinite();
        return answers;
    }

    @Test
    void partsHaveEquallyManyOpenCells() throws Exception {
        Scheme scheme =
                TestSchemes.everything(Grid.of(8, 100, 200), false, false).scheme();
        Solids lowerHalf = (_, z, regions) -> Arrays.fill(regions, 0, z < 100 ? 8 : 0, (short) Regions.body(0));
        ThreadRanks.run(4, ranks -> {
            Part own = Partition.balanced(scheme, ranks, _ -> lowerHalf).own();
            assertThat(own.overlap(new Part(0, 100, 100, 200)).rows()).isBetween(2400L, 2600L);
        });
    }

    @Test
    void manyRanksGetPencils() throws Exception {
        Scheme scheme = TestSchemes.everything(Grid.of(2, 64, 64), false, false).scheme();
        ThreadRanks.run(32, ranks -> {
            Part own = Partition.balanced(scheme, ranks, _ -> Solids.NONE).own();
            assertThat(List.of(own.size(1), own.size(2))).containsExactly(16, 8);
        });
    }
}
