package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.cells.Cells;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Scene;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Sphere;
import org.lbw.geometry.internal.shapes.VoxelShape;

class ThinPartsTest {
    private static final int N = 20;
    private final Random random = new Random(7);

    private Point nearMiddle(int dimensions) {
        Point point = new Point(9.5 + random.nextDouble(), 9.5 + random.nextDouble(), 9.5 + random.nextDouble());
        return dimensions == 3 ? point : point.with(2, 0);
    }

    private Affine turn(int dimensions, Point centre) {
        Point axis = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        return Affine.rotation(dimensions == 3 ? axis : Point.unit(2), 7 * random.nextDouble())
                .about(centre);
    }

    /** Whether links of D2Q9 or D3Q27 lead from the middle to a face of the lattice. */
    private static boolean leaks(Lattice lattice, Cells solid) {
        Deque<Site> pending = new ArrayDeque<>(List.of(new Site(10, 10, lattice.dimensions() == 3 ? 10 : 0)));
        Set<Site> seen = new HashSet<>(pending);
        List<Site> offsets = Samples.offsets(lattice.dimensions());
        while (!pending.isEmpty()) {
            Site cell = pending.pop();
            if (IntStream.range(0, lattice.dimensions()).anyMatch(axis -> cell.get(axis) % (N - 1) == 0)) {
                return true;
            }
            for (Site step : offsets) {
                Site next = new Site(cell.x() + step.x(), cell.y() + step.y(), cell.z() + step.z());
                if (!solid.contains(next.x(), next.y(), next.z()) && seen.add(next)) {
                    pending.push(next);
                }
            }
        }
        return false;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void closedShellsOfAnyThicknessAreTight(int dimensions) {
        Lattice lattice = Samples.lattice(dimensions, N);
        int leakyByCentres = 0;
        for (int i = 0; i < 40; i++) {
            Point centre = nearMiddle(dimensions);
            double wall = 0.01 + 1.5 * random.nextDouble();
            Shape round = new Sphere(centre, 5 + wall).minus(new Sphere(centre, 5));
            Shape square = Bounds.centred(centre, Point.all(7 + 2 * wall))
                    .minus(Bounds.centred(centre, Point.all(7)))
                    .transformed(turn(dimensions, centre));
            for (Shape shell : List.of(round, square)) {
                assertThat(leaks(lattice, Samples.scene(lattice, shell).solid()))
                        .as("wall %s", wall)
                        .isFalse();
                leakyByCentres += leaks(lattice, Cells.centresIn(shell, lattice)) ? 1 : 0;
            }
        }
        assertThat(leakyByCentres).isGreaterThan(40);
    }

    @Test
    void boxOfSixBodiesWithNoThicknessIsTight() {
        Lattice lattice = Samples.lattice(3, N);
        for (int i = 0; i < 10; i++) {
            Point centre = nearMiddle(3);
            Bounds box = Bounds.centred(centre, Point.all(8));
            Affine turn = turn(3, centre);
            Shape[] sides = new Shape[6];
            Arrays.setAll(sides, side -> {
                double at = (side < 3 ? box.min() : box.max()).get(side % 3);
                return box.with(side % 3, at, at).transformed(turn);
            });
            assertThat(leaks(lattice, Samples.scene(lattice, sides).solid())).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void roundBodiesGainNoCell(int dimensions) {
        Lattice lattice = Samples.lattice(dimensions, N);
        for (int i = 0; i < 60; i++) {
            Shape ball = new Sphere(nearMiddle(dimensions), 2 + 6 * random.nextDouble());
            assertThat(Samples.scene(lattice, ball).solid().count())
                    .isEqualTo(Cells.centresIn(ball, lattice).count());
        }
    }

    @Test
    void edgesOfTiltedBodiesGainFewCells() {
        Lattice lattice = Samples.lattice(3, N);
        for (int i = 0; i < 20; i++) {
            Point centre = nearMiddle(3);
            Shape cube = Bounds.centred(centre, Point.all(10)).transformed(turn(3, centre));
            assertThat(Samples.scene(lattice, cube).solid().count()
                            - Cells.centresIn(cube, lattice).count())
                    .isBetween(0L, 10L);
        }
    }

    @Test
    void plateWithNoThicknessIsOneCellThickAndCutWhereItIs() {
        Scene scene = Samples.scene(Samples.lattice(2, N), new Bounds(new Point(7.2, 5, -1), new Point(7.2, 15, 1)));
        assertThat(Samples.sites(scene.solid())).hasSize(10).allMatch(cell -> cell.x() == 7);
        assertThat(scene.fraction(new Site(6, 9, 0), new Site(1, 1, 0))).isCloseTo(0.7, within(1e-8));
        assertThat(scene.fraction(new Site(8, 9, 0), new Site(-1, 0, 0))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 7, 7.5, 19.8, 20})
    void sheetBlocksOnceWhereverItLiesOnAPeriodicAxis(double x) {
        Shape sheet = new Bounds(new Point(x, -1, -1), new Point(x, 21, 1));
        assertThat(Samples.scene(Samples.lattice(2, N, 0), sheet).solid().count())
                .isEqualTo(N);
    }

    @Test
    void flushCutLeavesNoSkin() {
        Shape block = new Bounds(new Point(2, 2, -1), new Point(12.3, 12, 1));
        Shape notch = new Bounds(new Point(6, 4, -1), new Point(Math.nextDown(12.3), 8, 1));
        assertThat(Samples.scene(Samples.lattice(2, N), block.minus(notch))
                        .solid()
                        .count())
                .isEqualTo(100 - 24);
    }

    @Test
    void voxelsKeepTheirPoresAndAreCutHalfWay() {
        Voxels voxels = new Voxels(N, N, N);
        random.ints(3000, 0, N * N * N).forEach(i -> voxels.fill(i % N, i / N % N, i / N / N));
        Scene scene = Samples.scene(Samples.lattice(3, N, 0, 1, 2), new VoxelShape(voxels));
        for (int i = 0; i < N * N * N; i++) {
            int x = i % N;
            int y = i / N % N;
            int z = i / N / N;
            assertThat(scene.solid().contains(x, y, z)).isEqualTo(voxels.isSolid(x, y, z));
            if (!voxels.isSolid(x, y, z) && voxels.isSolid((x + 1) % N, (y + N - 1) % N, z)) {
                assertThat(scene.fraction(new Site(x, y, z), new Site(1, -1, 0)))
                        .isCloseTo(0.5, within(1e-6));
            }
        }
    }
}
