package org.lbw.render.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.Fields;

class AutoRangeTest {
    private static ValueRange range(Field.Kind kind, Fields.Formula formula) {
        return AutoRange.of(Fields.of(kind, List.of(200, 100), formula));
    }

    @Test
    void aSmoothFieldKeepsItsExtremes() {
        assertThat(range(Field.Kind.SCALAR, (x, y, z) -> x)).isEqualTo(new ValueRange(0.5, 199.5));
    }

    @Test
    void aSingularCellIsLeftOut() {
        ValueRange range = range(Field.Kind.SCALAR, (x, y, z) -> x == 20.5 && y == 7.5 ? 1e9 : Math.sin(x));
        assertThat(range.max()).isBetween(0.99, 1.5);
    }

    @Test
    void aSmallBlobOnALevelBackgroundIsNotLeftOut() {
        ValueRange range =
                range(Field.Kind.SCALAR, (x, y, z) -> Math.exp(-(Math.pow(x - 50.5, 2) + Math.pow(y - 50.5, 2)) / 8));
        assertThat(range.max()).isBetween(0.7, 1.0);
    }

    @Test
    void aSignedFieldHasZeroInTheMiddle() {
        ValueRange range = range(Field.Kind.SIGNED, (x, y, z) -> x - 20);
        assertThat(range.min()).isEqualTo(-range.max());
    }

    @Test
    void everyFieldHasARange() {
        for (double value : new double[] {0, 1, -1e-310, 1e308, Double.NaN, Double.NEGATIVE_INFINITY}) {
            for (Field.Kind kind : Field.Kind.values()) {
                assertThat(range(kind, (x, y, z) -> value).span()).isPositive().isFinite();
            }
        }
    }

    @Test
    void aFollowingRangeEasesOverSmallChangesAndJumpsOverLargeOnes() {
        ValueRange now = new ValueRange(0, 1);
        assertThat(now.towards(new ValueRange(0, 0.9)).max()).isBetween(0.98, 0.999);
        assertThat(now.towards(new ValueRange(0, 50)).max()).isEqualTo(50);
    }
}
