package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.mesh.Mesh;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Spans;

class MeshTest {
    private static final Lattice LATTICE = Samples.lattice(3, 32);
    private static final Point CENTRE = new Point(16.2, 15.9, 16.1);
    private static final List<List<Point>> BALL = Samples.sphere(CENTRE, 13, 16);
    private static final List<List<Point>> CUBE = Samples.box(Point.all(4), Point.all(24), 2);
    private static final List<List<Point>> CORE = Samples.box(Point.all(8), Point.all(18), 2);

    private static double cells(List<List<Point>> mesh) {
        return Samples.scene(LATTICE, Samples.mesh(mesh)).solid().count();
    }

    @Test
    void facesEdgesAndVerticesOnTheGridLoseNothing() {
        assertThat(cells(CUBE)).isEqualTo(8000);
        assertThat(cells(Samples.box(Point.all(4.5), Point.all(20.5), 16))).isEqualTo(4096);
    }

    @Test
    void linesExactlyThroughVerticesAndEdgesCrossTwice() {
        Mesh cube = Samples.mesh(Samples.box(Point.all(-2), Point.all(2), 4));
        for (Site step : Samples.offsets(3)) {
            Spans spans = cube.along(new Line(Point.ZERO, new Point(step.x(), step.y(), step.z()), -9, 9));
            assertThat(spans.count()).isOne();
            assertThat(List.of(spans.start(0), spans.end(0))).containsExactly(-2.0, 2.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 1})
    void flippedTrianglesChangeNothing(double share) {
        assertThat(cells(Samples.flipped(BALL, share))).isEqualTo(cells(BALL));
        List<List<Point>> hollow = Samples.both(CUBE, Samples.flipped(CORE, 1));
        assertThat(cells(Samples.flipped(hollow, share))).isEqualTo(7000);
    }

    @Test
    void overlappingTouchingNestedAndRepeatedSolidsUnite() {
        List<List<Point>> corner = Samples.box(Point.all(20), Point.all(30), 1);
        assertThat(cells(Samples.both(CUBE, corner))).isEqualTo(9000 - 64);
        assertThat(cells(Samples.both(CUBE, Samples.flipped(corner, 1)))).isEqualTo(9000 - 64);
        assertThat(cells(Samples.both(CUBE, Samples.box(new Point(24, 4, 4), new Point(30, 24, 24), 2))))
                .isEqualTo(10_400);
        assertThat(cells(Samples.both(CUBE, CORE))).isEqualTo(8000);
        assertThat(cells(Samples.both(CUBE, CUBE))).isEqualTo(8000);
        assertThat(cells(Samples.both(CUBE, CUBE.subList(3, 9)))).isEqualTo(8000);
    }

    @Test
    void holesAreClosedAndCounted() {
        Mesh holed = Samples.mesh(BALL.subList(1, BALL.size()));
        assertThat(holed.openEdges()).isEqualTo(3);
        assertThat(holed.warning().orElseThrow()).contains("3 open edges");
        assertThat(Samples.mesh(BALL).warning()).isEmpty();
        assertThat(cells(CUBE.subList(8, CUBE.size()))).isEqualTo(8000);
        List<List<Point>> sieve = new ArrayList<>(Samples.flipped(BALL, 0.2));
        Collections.shuffle(sieve, new Random(3));
        assertThat(cells(sieve.subList(150, sieve.size()))).isCloseTo(cells(BALL), withinPercentage(0.5));
    }

    @Test
    void cracksFromRoundingAreClosed() {
        Random random = new Random(5);
        List<List<Point>> loose = Samples.mapped(
                Samples.flipped(BALL, 0.3),
                p -> p.plus(new Point(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(1e-3)));
        assertThat(Samples.mesh(loose).openEdges()).isZero();
        assertThat(cells(loose)).isCloseTo(cells(BALL), withinPercentage(0.1));
    }

    @Test
    void facesMeshedSeparatelyStillEnclose() {
        List<List<Point>> unit = new ArrayList<>();
        IntStream.range(0, 6).forEach(face -> unit.addAll(Samples.face(face, face + 1)));
        Affine place = Affine.scaling(Point.all(16))
                .then(Affine.translation(Point.all(8)))
                .then(Affine.rotation(new Point(1, 2, 3), 0.6).about(CENTRE));
        List<List<Point>> tidy = Samples.box(Point.ZERO, Point.all(1), 1);
        assertThat(cells(Samples.mapped(unit, place::position)))
                .isEqualTo(cells(Samples.mapped(tidy, place::position)));
    }

    @Test
    void flatSheetBlocks() {
        Affine place = Affine.scaling(Point.all(20)).then(Affine.translation(new Point(9.2, 4, 4)));
        assertThat(cells(Samples.mapped(Samples.face(0, 3), place::position))).isEqualTo(400);
    }
}
