package org.lbw.ui.live.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.render.internal.field.ValueRange;

class TypedRangeTest {
    @ParameterizedTest
    @ValueSource(strings = {"0 to 0.5", "0 0.5", "0, 0.5", "0;0.5"})
    void twoNumbersAreARange(String text) {
        assertThat(FieldMenus.parseRange(text)).contains(new ValueRange(0, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,5", "0 to 0,5", "0,1; 0,5"})
    void aDecimalCommaIsNoSeparator(String text) {
        assertThat(FieldMenus.parseRange(text)).isEmpty();
    }
}
