package org.lbw.model.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lbw.model.testing.Cases.DOMAIN;
import static org.lbw.model.testing.Cases.parameter;

import org.junit.jupiter.api.Test;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.Parameter;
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
        // It is longer than a file may hold, so it is built as an editor would.
        Case root = Cases.lattice(DOMAIN);
        for (int i = 0; i <= 10_000; i++) {
            Parameter link = CaseFactory.eINSTANCE.createParameter();
            link.setName("p" + i);
            link.setValue(i == 10_000 ? "0" : "p" + (i + 1) + " + 1");
            root.getParameters().add(link);
        }
        assertThat(Parameters.of(root).find("p0").orElseThrow().number()).isEqualTo(10_000);
    }

    @Test
    void aParameterMayChooseTheDimensions() {
        assertThat(Parameters.of(Cases.lattice(parameter("D", "1"), "<domain size=\"if(D == 3, (4, 4, 4), 4)\"/>"))
                        .dimensions())
                .isEqualTo(1);
    }
}
