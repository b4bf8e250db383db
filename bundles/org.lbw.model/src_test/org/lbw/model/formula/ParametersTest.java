package org.lbw.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lbw.model.testing.Cases.DOMAIN;
import static org.lbw.model.testing.Cases.parameter;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.model.testing.Cases;

class ParametersTest {
    @Test
    void mayUseLaterOnesAndTheLattice() {
        Parameters parameters = Parameters.of(Cases.si(
                parameter("nu", "0.1*dx^2/dt"),
                parameter("H", "L/2"),
                parameter("L", "20[mm]"),
                parameter("U", "2[m/s]"),
                "<domain size=\"(L, H)\" cellSize=\"H/10\" timeStep=\"0.1*dx/U\"/>"));
        assertThat(parameters.dt()).isCloseTo(5e-5, withinPercentage(1e-12));
        assertThat(parameters.size()).containsExactly(0.02, 0.01);
        assertThat(parameters.values().keySet()).containsExactly("nu", "H", "L", "U");
        assertThat(parameters.find("nu").orElseThrow().number()).isCloseTo(2e-3, withinPercentage(1e-12));
    }

    @Test
    void aCircleIsNamedOnceAndTheRestIsEvaluated() {
        Parameters parameters = Parameters.partial(Cases.lattice(
                parameter("d", "a"), parameter("a", "b + 1"), parameter("b", "2*a"), parameter("c", "4"), DOMAIN));
        assertThat(parameters.problems())
                .singleElement()
                .asString()
                .startsWith("a.lbm:3: 'a' is defined by itself: a -> b -> a.");
        assertThat(parameters.values().keySet()).containsExactly("c");
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        String chain = IntStream.range(0, 10_000)
                .mapToObj(i -> parameter("p" + i, "p" + (i + 1) + " + 1"))
                .collect(Collectors.joining());
        assertThat(Parameters.of(Cases.lattice(chain, parameter("p10000", "0"), DOMAIN))
                        .find("p0")
                        .orElseThrow()
                        .number())
                .isEqualTo(10_000);
    }

    @Test
    void aParameterMayChooseTheDimensions() {
        assertThat(Parameters.of(Cases.lattice(parameter("D", "1"), "<domain size=\"if(D == 3, (4, 4, 4), 4)\"/>"))
                        .dimensions())
                .isEqualTo(1);
    }
}
