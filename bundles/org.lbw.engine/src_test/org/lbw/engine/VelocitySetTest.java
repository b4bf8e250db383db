package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VelocitySetTest {
    static List<VelocitySet> sets() {
        return List.of(VelocitySet.D1Q3, VelocitySet.D2Q9, VelocitySet.D3Q15, VelocitySet.D3Q19, VelocitySet.D3Q27);
    }

    /** A Gaussian of variance 1/3 has the moments 1, 0, 1/3, 0, 1/3 along each axis, and their products across axes. */
    @ParameterizedTest
    @MethodSource("sets")
    void momentsUpToTheFourthAreThoseOfAnIsotropicGaussian(VelocitySet set) {
        double[] gaussian = {1, 0, 1 / 3.0, 0, 1 / 3.0};
        for (int code = 0; code < Math.powExact(5, set.dimensions()); code++) {
            int[] power = {code % 5, code / 5 % 5, code / 25};
            if (power[0] + power[1] + power[2] <= 4) {
                double moment = IntStream.range(0, set.size())
                        .mapToDouble(i -> set.weight(i)
                                * Math.pow(set.velocity(i).x(), power[0])
                                * Math.pow(set.velocity(i).y(), power[1])
                                * Math.pow(set.velocity(i).z(), power[2]))
                        .sum();
                assertThat(moment)
                        .isCloseTo(gaussian[power[0]] * gaussian[power[1]] * gaussian[power[2]], within(1e-15));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sets")
    void oppositeDirectionsHaveOppositeVelocities(VelocitySet set) {
        for (int i = 0; i < set.size(); i++) {
            assertThat(set.velocity(set.opposite(i))).isEqualTo(set.velocity(i).negated());
        }
    }
}
