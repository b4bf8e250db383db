package org.lbw.runs.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lbw.engine.Field;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.SimulationOptions;
import org.lbw.engine.internal.run.Solids;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;

class HealthTest {
    @Test
    void aFieldOfDifferencesIsWatchedOnlyIfThereIsNoOther() {
        SchemeBuilder scheme = SchemeBuilder.on(Grid.of(4, 4).periodicAlong(0, 1));
        Field level = scheme.field("level");
        List<Expr> plain = List.of(level.value());
        List<Expr> steepness = List.of(level.at(Offset.along(1, 1))
                .minus(level.at(Offset.along(1, -1)))
                .inverse());
        try (Simulation flat = Simulation.start(scheme.build(), Solids.NONE, SimulationOptions.of(Precision.DOUBLE))) {
            assertThat(Health.of(
                                    List.of(),
                                    Map.of("plain", plain, "steepness", steepness),
                                    scheme.build(),
                                    scheme.position())
                            .examine(flat))
                    .isEmpty();
            assertThat(Health.of(List.of(), Map.of("steepness", steepness), scheme.build(), scheme.position())
                            .examine(flat))
                    .isPresent();
            assertThat(Health.of(
                                    List.of(),
                                    Map.of(
                                            "plain",
                                            plain,
                                            "log",
                                            List.of(level.value().log())),
                                    scheme.build(),
                                    scheme.position())
                            .examine(flat)
                            .orElseThrow()
                            .ailment()
                            .symptom())
                    .contains("'log'");
        }
    }
}
