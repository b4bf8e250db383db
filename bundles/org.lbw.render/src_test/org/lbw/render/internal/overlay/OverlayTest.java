package org.lbw.render.internal.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.Fields;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Drawing;
import org.lbw.render.internal.figure.Figure;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Sheet;

class OverlayTest {
    private static final Field ROTATION = Fields.rotation();

    @Test
    void streamlinesOfARotationAreAnticlockwiseCircles() {
        Mapping mapping = new Figure(ROTATION).draw(600, 500, 1).mapping();
        Point2D centre = new Point2D.Double(mapping.x(50), mapping.y(50));
        List<List<Point2D>> lines = new Streamlines(ROTATION).lines(mapping);
        assertThat(lines).hasSizeGreaterThan(10).allSatisfy(line -> {
            assertThat(line.getLast().distance(centre))
                    .isCloseTo(line.getFirst().distance(centre), within(1.0));
            Point2D a = line.get(0);
            Point2D b = line.get(1);
            double turn = (a.getX() - centre.getX()) * (b.getY() - a.getY())
                    - (a.getY() - centre.getY()) * (b.getX() - a.getX());
            assertThat(turn).as("y points down on a picture").isNegative();
        });
    }

    @Test
    void aFieldAtRestHasNoStreamlines() {
        Field rest = Fields.of(Field.Kind.VECTOR, List.of(20, 20), (x, y, z) -> 0, (x, y, z) -> 0);
        assertThat(new Streamlines(rest)
                        .lines(new Figure(rest).draw(400, 400, 1).mapping()))
                .isEmpty();
    }

    @Test
    void tracersTurnAQuarterInAQuarterPeriod() {
        Tracers tracers = new Tracers(200);
        tracers.move(ROTATION, 0);
        List<Point2D> before = tracers.positions();
        for (int i = 0; i < 20; i++) {
            tracers.move(ROTATION, Math.PI / 40);
        }
        int[] inner = IntStream.range(0, 200)
                .filter(i -> before.get(i).distance(50, 50) < 48)
                .toArray();
        assertThat(inner).hasSizeGreaterThan(100);
        for (int i : inner) {
            assertThat(tracers.positions()
                            .get(i)
                            .distance(100 - before.get(i).getY(), before.get(i).getX()))
                    .isLessThan(0.05);
        }
    }

    @Test
    void tracersDoNotRunOutWhereTheFieldEnters() {
        Field stream = Fields.of(Field.Kind.VECTOR, List.of(90, 30), (x, y, z) -> 1, (x, y, z) -> 0);
        Tracers tracers = new Tracers(900);
        for (int i = 0; i < 40; i++) {
            tracers.move(stream, 2);
        }
        assertThat(tracers.positions().stream().filter(at -> at.getX() < 30).count())
                .isBetween(240L, 360L);
    }

    @Test
    void arrowsLeaveSolidsBare() {
        Field half =
                Fields.of(Field.Kind.VECTOR, List.of(40, 40), (x, y, z) -> x < 20 ? Double.NaN : 1, (x, y, z) -> 0);
        Drawing bare = new Figure(half).draw(400, 300, 1);
        int[] plain = Sheet.pixels(bare.image());
        int[] marked = Sheet.pixels(
                new Figure(half).add(new Arrows(half)).draw(400, 300, 1).image());
        assertThat(IntStream.range(0, plain.length)
                        .filter(i -> plain[i] != marked[i])
                        .mapToObj(i -> bare.mapping().u(i % 400)))
                .isNotEmpty()
                .allMatch(u -> u > 17);
    }
}
