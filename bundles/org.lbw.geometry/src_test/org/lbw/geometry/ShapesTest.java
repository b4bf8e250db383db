package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.geometry.internal.cells.Cells;
import org.lbw.geometry.internal.cells.Connectivity;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Scene;
import org.lbw.geometry.internal.cells.Silhouette;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.shapes.Affine;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Cylinder;
import org.lbw.geometry.internal.shapes.Implicit;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Polygon;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Shapes;
import org.lbw.geometry.internal.shapes.Spans;
import org.lbw.geometry.internal.shapes.Sphere;

class ShapesTest {
    private static final Lattice PLANE = Samples.lattice(2, 64);
    private static final Lattice SPACE = Samples.lattice(3, 48);
    private static final Point CENTRE = new Point(24.2, 23.7, 24.4);
    private static final Affine TILT = Affine.rotation(new Point(1, 2, 3), 0.7).about(CENTRE);

    private static long cells(Lattice lattice, Shape shape) {
        return Samples.scene(lattice, shape).solid().count();
    }

    private static void assertVolume(Lattice lattice, Shape shape, double exact) {
        assertThat((double) cells(lattice, shape)).isCloseTo(exact, withinPercentage(1));
        assertThat(Silhouette.of(shape, lattice, 0).volume()).isCloseTo(exact, withinPercentage(0.2));
    }

    @Test
    void solidsHaveTheirVolumes() {
        Shape ball = new Sphere(CENTRE, 15);
        double ballVolume = 4 * Math.PI / 3 * 15 * 15 * 15;
        Shape shifted = ball.transformed(Affine.translation(new Point(6, 0, 0)));
        double lens = Math.PI / 12 * (4 * 15 + 6) * (30 - 6) * (30 - 6);
        assertVolume(SPACE, ball, ballVolume);
        assertVolume(SPACE, ball.within(shifted), lens);
        assertVolume(SPACE, ball.minus(shifted.within(new Sphere(CENTRE, 8))), ballVolume - 4 * Math.PI / 3 * 512);
        assertVolume(SPACE, Shapes.union(List.of(ball, shifted)), 2 * ballVolume - lens);
        assertVolume(SPACE, new Cylinder(CENTRE, new Point(1, 2, 2), 9, 30), Math.PI * 81 * 30);
        assertVolume(SPACE, Bounds.centred(CENTRE, new Point(20, 15, 25)).transformed(TILT), 7500);
        assertVolume(
                SPACE, ball.transformed(Affine.scaling(new Point(-1.5, 1, 0.5)).about(CENTRE)), 0.75 * ballVolume);
        assertVolume(SPACE, new Implicit(p -> p.minus(CENTRE).length() < 15), ballVolume);
    }

    @Test
    void planeShapesHaveTheirAreas() {
        assertVolume(
                PLANE, new Polygon(List.of(new Point(3, 3, 0), new Point(60, 9, 0), new Point(13, 58, 0))), 1537.5);
        assertVolume(
                PLANE, Shapes.stroke(List.of(new Point(14, 14, 0), new Point(44, 54, 0)), 8), 50 * 16 + Math.PI * 64);
        // The integral of the thickness polynomial is 0.68088 × thickness × chord².
        Affine chord = Affine.scaling(Point.all(240)).then(Affine.translation(new Point(5, 100.3, 0)));
        assertVolume(
                Samples.lattice(2, 256),
                new Polygon(Shapes.naca(0, 0, 0.12)).transformed(chord),
                0.68088 * 0.12 * 57_600);
    }

    @Test
    void camberLiftsTheSectionAtItsStatedPlace() {
        Spans cut =
                new Polygon(Shapes.naca(0.04, 0.4, 0.12)).along(new Line(new Point(0.4, 0, 0), Point.unit(1), -1, 1));
        assertThat((cut.start(0) + cut.end(0)) / 2).isCloseTo(0.04, within(1e-4));
    }

    @Test
    void facesThroughCellCentresKeepTheVolumeInAnyUnits() {
        Lattice metres = new Lattice(3, new Site(20, 20, 20), Point.all(0.3), 0.1, Set.of());
        assertThat(cells(metres, new Bounds(Point.all(0.65), Point.all(1.35)))).isEqualTo(343);
        assertThat(cells(Samples.lattice(1, 20), new Bounds(new Point(2.5, -1, -1), new Point(9.5, 1, 1))))
                .isEqualTo(7);
    }

    @Test
    void discThroughCellCentresIsSymmetric() {
        Cells disc =
                Samples.scene(PLANE, new Sphere(new Point(30.5, 30.5, 0), 5)).solid();
        assertThat(Samples.sites(disc)).hasSize(69).allMatch(c -> disc.contains(60 - c.x(), 60 - c.y(), 0));
    }

    @Test
    void linksAreCutOnTheSurface() {
        Shape ball = new Sphere(CENTRE, 7.3);
        assertCutsOnSphere(ball, 1e-7);
        assertCutsOnSphere(new Implicit(p -> p.minus(CENTRE).length() < 7.3), 1e-7);
        assertCutsOnSphere(Samples.mesh(Samples.sphere(CENTRE, 7.3, 40)), 0.005);
    }

    private static void assertCutsOnSphere(Shape ball, double tolerance) {
        Scene scene = Samples.scene(SPACE, ball);
        List<Double> radii = new ArrayList<>();
        for (Site solid : Samples.sites(scene.solid())) {
            for (Site step : Samples.offsets(3)) {
                Site open = new Site(solid.x() - step.x(), solid.y() - step.y(), solid.z() - step.z());
                if (!scene.solid().contains(open.x(), open.y(), open.z())) {
                    Point way = new Point(step.x(), step.y(), step.z()).times(scene.fraction(open, step));
                    radii.add(SPACE.centre(open).plus(way).minus(CENTRE).length());
                }
            }
        }
        assertThat(radii).hasSizeGreaterThan(5000).allMatch(radius -> Math.abs(radius - 7.3) < tolerance);
    }

    @Test
    void bodiesWrapRoundPeriodicFaces() {
        Lattice torus = Samples.lattice(3, 24, 0, 1, 2);
        Scene middle = Samples.scene(torus, new Sphere(new Point(12.3, 12.2, 12.1), 12.5).within(Bounds.ALL));
        assertThat(middle.solid().contains(0, 0, 0)).isFalse();
        assertThat(cells(torus, new Sphere(new Point(0.3, 24.2, 0.1), 7)))
                .isEqualTo(cells(torus, new Sphere(new Point(12.3, 12.2, 12.1), 7)));
        Scene slab = Samples.scene(torus, new Bounds(new Point(0.2, -99, -99), new Point(5, 99, 99)));
        assertThat(slab.fraction(new Site(23, 23, 3), new Site(1, 1, 0))).isCloseTo(0.7, within(1e-8));
    }

    @Test
    void holeInAFilledDomainWrapsToo() {
        Lattice torus = Samples.lattice(2, 24, 0, 1);
        long disc = cells(torus, new Sphere(new Point(12, 12, 0), 6));
        assertThat(cells(torus, torus.bounds().minus(new Sphere(Point.ZERO, 6))))
                .isEqualTo(24 * 24 - disc);
    }

    @Test
    void laterBodiesTakeTheCellsOfEarlierOnes() {
        Shape small = new Bounds(Point.all(4), Point.all(6));
        Scene scene = Samples.scene(SPACE, small, new Bounds(Point.ZERO, Point.all(10)), small);
        assertThat(IntStream.range(0, 3).mapToLong(i -> scene.cellsOf(i).count()))
                .containsExactly(0L, 992L, 8L);
    }

    @Test
    void silhouetteGivesFrontalAreaAndCentroid() {
        Silhouette ball = Silhouette.of(new Sphere(CENTRE, 3.3), SPACE, 1);
        assertThat(ball.area()).isCloseTo(Math.PI * 3.3 * 3.3, withinPercentage(0.1));
        assertThat(ball.centroid().minus(CENTRE).length()).isLessThan(1e-3);
        assertThat(Silhouette.of(new Sphere(new Point(9, 9, 0), 3.3), PLANE, 0).area())
                .isCloseTo(6.6, within(1e-12));
    }

    @Test
    void pathsGoThroughGapsAndPeriodicFacesButNotWalls() {
        Shape first = new Bounds(new Point(10, -1, -1), new Point(11, 30, 1));
        Shape second = new Bounds(new Point(20, 25, -1), new Point(21, 64, 1));
        Shape bridge = new Bounds(new Point(10, 27, -1), new Point(21, 28, 1));
        assertThat(isPassable(PLANE, first, second)).isTrue();
        assertThat(isPassable(PLANE, first, second, bridge)).isFalse();
        Shape lower = new Bounds(new Point(10, 0, -1), new Point(11, 30, 1));
        assertThat(isPassable(Samples.lattice(2, 64, 1), lower, second, bridge)).isTrue();
    }

    private static boolean isPassable(Lattice lattice, Shape... walls) {
        Cells solid = Samples.scene(lattice, walls).solid();
        return Connectivity.joins(
                lattice, solid, Connectivity.atFace(lattice, 0, false), Connectivity.atFace(lattice, 0, true));
    }
}
