package org.lbw.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.Solids;
import org.lbw.kernel.Expr;

class UpgradeTest {
    private static final Grid GRID = Grid.of(5, 3);

    private static byte[] savedByTheEarlierScheme() throws IOException {
        SchemeBuilder builder = SchemeBuilder.on(GRID);
        builder.global("gone", 1);
        builder.field("gone");
        builder.populations("gone", VelocitySet.D2Q9);
        Global count = builder.global("count", 0);
        Field celsius = builder.field("temperature");
        builder.eachStep().update(count, count.value().plus(1));
        builder.eachStep()
                .stage("warm")
                .set(celsius, celsius.value().plus(builder.position().x()));
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            simulation.advance(4);
            return save(simulation);
        }
    }

    private static byte[] save(Simulation simulation) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        simulation.save(Channels.newChannel(bytes));
        return bytes.toByteArray();
    }

    private static void restore(Simulation simulation, byte[] saved) throws IOException {
        simulation.restore(Channels.newChannel(new ByteArrayInputStream(saved)));
    }

    @Test
    void anEarlierStateIsConvertedOnceAndALaterOneIsRefused() throws IOException {
        SchemeBuilder builder = SchemeBuilder.on(GRID);
        Upgrade upgrade = builder.upgrade("kelvins");
        upgrade.dropped(1, 1, List.of(VelocitySet.D2Q9));
        Global added = upgrade.adding(() -> builder.global("added", 7));
        Global count = builder.global("count", 0);
        Field kelvins = builder.field("temperature");
        upgrade.steps().stage("convert").set(kelvins, kelvins.value().plus(273));
        List<Expr> state = List.of(added.value(), count.value(), kelvins.value());
        byte[] later;
        try (Simulation simulation = TestSchemes.start(builder, Solids.NONE)) {
            restore(simulation, savedByTheEarlierScheme());
            later = save(simulation);
            restore(simulation, later);
            assertThat(simulation.sample(state, new Cell(2, 1, 0))).containsExactly(7, 4, 283);
        }
        try (Simulation earlier = TestSchemes.start(SchemeBuilder.on(GRID), Solids.NONE)) {
            assertThatThrownBy(() -> restore(earlier, later)).hasMessageContaining("another");
        }
    }
}
