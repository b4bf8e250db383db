package org.lbw.render.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.Fields;
import org.lbw.render.internal.colour.ColourMap;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;

class FigureTest {
    private static final Field RAMP =
            Fields.of(Field.Kind.SCALAR, List.of(60, 20), (x, y, z) -> x < 10 && y > 15 ? Double.NaN : y);

    private static int pixel(Drawing drawing, double u, double v, double scale) {
        return drawing.image().getRGB((int) (scale * drawing.mapping().x(u)), (int)
                        (scale * drawing.mapping().y(v)))
                & 0xFFFFFF;
    }

    @Test
    void cellsAreSquareWithYUpAndSolidsInTheirPlace() {
        Colouring colouring = new Colouring(ColourMap.EMBER, new ValueRange(0, 20));
        for (double scale : new double[] {1, 1.5, 2}) {
            Drawing drawing =
                    new Figure(RAMP).colouring(colouring).smooth(false).draw(640, 400, scale);
            assertThat(drawing.image().getWidth()).isEqualTo((int) (640 * scale));
            assertThat(drawing.mapping().area().getWidth()
                            / drawing.mapping().area().getHeight())
                    .isCloseTo(3, within(0.02));
            assertThat(pixel(drawing, 30, 2.5, scale)).isEqualTo(colouring.colour(2.5));
            assertThat(pixel(drawing, 5, 18, scale)).isEqualTo(Theme.PAPER.solid());
        }
    }

    @Test
    void aHighlightedBodyStandsOut() {
        assertThat(pixel(new Figure(RAMP).highlight(Set.of(8)).draw(640, 400, 1), 5, 18, 1))
                .isEqualTo(Theme.HIGHLIGHT);
    }

    @Test
    void anOpenCellThatIsInfiniteRaisesTheAlarm() {
        Field broken = Fields.of(Field.Kind.SCALAR, List.of(9, 9), (x, y, z) -> 1 / (x - 4.5));
        assertThat(pixel(new Figure(broken).smooth(false).draw(400, 400, 1), 4.5, 4.5, 1))
                .isEqualTo(Theme.ALARM);
    }

    @Test
    void zoomingStaysWithinThePlane() {
        Mapping mapping =
                new Figure(RAMP).zoom(new Zoom(4, 1, 0)).draw(640, 400, 1).mapping();
        assertThat(mapping.u().min()).isCloseTo(45, within(1e-9));
        assertThat(mapping.u().max()).isCloseTo(60, within(1e-9));
        assertThat(mapping.v().min()).isZero();
    }

    @Test
    void aLineIsDrawnAsACurve() {
        Field line = Fields.of(Field.Kind.SCALAR, List.of(100), (x, y, z) -> x);
        Drawing drawing = new Figure(line).draw(640, 400, 4);
        assertThat(pixel(drawing, 33, 33, 4)).isEqualTo(Theme.PAPER.curve(0));
        assertThat(pixel(drawing, 33, 73, 4)).isEqualTo(Theme.PAPER.background());
    }

    @Test
    void anySizeAndShapeCanBeDrawn() {
        for (List<Integer> sizes :
                List.of(List.of(1), List.of(1, 1), List.of(5000, 1), List.of(2, 900), List.of(3, 3, 3))) {
            Figure figure = Figure.of(Fields.of(Field.Kind.COMPLEX, sizes, (x, y, z) -> 0, (x, y, z) -> 0), "Title");
            assertThat(figure.draw(1, 1, 1).image().getWidth()).isOne();
            assertThat(figure.draw().getWidth()).isGreaterThan(600);
        }
    }

    @Test
    void ticksAreRound() {
        assertThat(Ticks.of(new ValueRange(-0.13, 0.31), 5).labels()).containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
    }

    @Test
    void longTicksShareAFactorAndAnOffset() {
        Ticks small = Ticks.of(new ValueRange(0, 4e-7), 4);
        assertThat(small.labels()).containsExactly("0", "1", "2", "3", "4");
        assertThat(small.note()).isEqualTo("×1e−7");
        Ticks near = Ticks.of(new ValueRange(1 - 2.5e-6, 1 + 2.5e-6), 5);
        assertThat(near.labels()).containsExactly("−2", "−1", "0", "1", "2");
        assertThat(near.note()).isEqualTo("×1e−6 +1");
    }
}
