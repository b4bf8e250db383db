package org.lbw.render.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.Fields;

class FieldTest {
    @Test
    void aSliceKeepsTheOtherTwoAxesInOrder() {
        Field volume = Fields.of(Field.Kind.SCALAR, List.of(3, 4, 5), (x, y, z) -> x + 10 * y + 100 * z);
        double[] expected = {2.5 + 15 + 250, 1.5 + 25 + 250, 1.5 + 25 + 250};
        for (int across = 0; across < 3; across++) {
            Field slice = volume.slice(across, 2);
            assertThat(slice.axes()).doesNotContain(volume.axis(across));
            assertThat(slice.value(slice.indexAt(1.5, 2.5))).isEqualTo(expected[across]);
        }
    }

    @Test
    void interpolationIsExactForALinearField() {
        Field plane = Fields.of(Field.Kind.SCALAR, List.of(8, 6), (x, y, z) -> 2 * x - 3 * y);
        assertThat(plane.interpolate(plane.values(), 3.2, 4.9)).isCloseTo(6.4 - 14.7, within(1e-12));
        assertThat(plane.interpolate(plane.values(), 8, 6)).isEqualTo(15 - 16.5);
        assertThat(plane.interpolate(plane.values(), 8.1, 1)).isNaN();
    }

    @Test
    void interpolationLeavesSolidsOut() {
        Field line = Fields.of(Field.Kind.SCALAR, List.of(4), (x, y, z) -> x > 2 ? Double.NaN : 7);
        assertThat(line.interpolate(line.values(), 1.9, 0)).isCloseTo(7, within(1e-12));
        assertThat(line.interpolate(line.values(), 2.1, 0)).isNaN();
    }

    @Test
    void aSliceOfVectorsFollowsTheComponentsInItsPlane() {
        Field volume = Fields.of(Field.Kind.VECTOR, List.of(2, 2, 2), (x, y, z) -> 1, (x, y, z) -> 2, (x, y, z) -> 3);
        assertThat(volume.slice(0, 0).along(0, 1, 1)).isEqualTo(2);
        assertThat(volume.slice(0, 0).along(1, 1, 1)).isEqualTo(3);
    }
}
