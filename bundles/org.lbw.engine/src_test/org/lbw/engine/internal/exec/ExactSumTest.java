package org.lbw.engine.internal.exec;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lbw.engine.internal.ranks.Ranks;

class ExactSumTest {
    private static double sum(double... values) {
        ExactSum[] sum = ExactSum.array(1);
        Arrays.stream(values).forEach(sum[0]::add);
        return ExactSum.drain(Ranks.ALONE, sum)[0];
    }

    @Property(tries = 300, seed = "4")
    void isWithinOneUlpOfTheTrueSum(@ForAll long seed) {
        Random random = new Random(seed);
        int scale = random.nextInt(-1070, 960);
        double[] values = random.doubles(20, -1, 1)
                .map(value -> Math.scalb(value, scale + random.nextInt(50)))
                .toArray();
        double exact = Arrays.stream(values)
                .mapToObj(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        assertThat(sum(values)).isBetween(Math.nextDown(exact), Math.nextUp(exact));
    }

    @Test
    void losesNothingToCancellationAndKeepsWhatIsNotFinite() {
        assertThat(sum(Double.MAX_VALUE, -Double.MIN_VALUE, -Double.MAX_VALUE)).isEqualTo(-Double.MIN_VALUE);
        assertThat(sum(1e30, 0.1, -1e30)).isEqualTo(0.1);
        assertThat(sum(1, Double.NEGATIVE_INFINITY)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(sum(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)).isNaN();
        assertThat(sum(1, Double.NaN)).isNaN();
    }
}
