package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StartFromTest extends ShellTestBase {
    private static final String WAVE = """
            <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <parameter name="N" value="32"/>
              <domain size="(N, N/8)" periodic="x y"/>
              <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" initialVelocity="(0, 0.01*sin(2*pi*x/N))"/>
            </lbw:Case>
            """;

    private Map<String, double[]> state(String run) throws IOException {
        lbw("export " + run + " state.csv").succeeds();
        return shell.table("state.csv");
    }

    @Test
    void aDecayedWaveCarriesOverToAFinerLattice() throws IOException {
        Files.writeString(shell.path("wave.lbm"), WAVE);
        lbw("run wave.lbm --out coarse --steps 200").succeeds();
        lbw("run wave.lbm --out fine --from coarse --set N=80 --steps 0").succeeds();

        // Linear interpolation is off by (k dx)²/8 = 0.5% at most, and the coarse run by less.
        double amplitude = 0.01 * Math.exp(-0.1 * Math.pow(2 * Math.PI / 32, 2) * 200);
        Map<String, double[]> fine = state("fine");
        double[] exact = Arrays.stream(fine.get("x"))
                .map(x -> amplitude * Math.sin(2 * Math.PI * x / 80))
                .toArray();
        assertThat(fine.get("velocity_y")).hasSize(800).containsExactly(exact, within(0.01 * amplitude));
    }

    @Test
    void theSameLatticeGetsTheSameFieldsAndNeedsTheOtherRunNoMore() throws IOException {
        lbw("run duct.lbm --out a").succeeds();
        lbw("run duct.lbm --out whole --from a --steps 50").succeeds();
        lbw("run duct.lbm --out b --from a --steps 0").succeeds();
        for (String column : List.of("density", "velocity_x", "velocity_y", "pressure")) {
            assertThat(state("b").get(column)).containsExactly(state("a").get(column), within(1e-13));
        }
        Files.move(shell.path("a"), shell.path("gone"));
        lbw("resume b --steps 50").succeeds();
        shell.assertSameRuns("whole", "b");
    }

    @Test
    void whereABodyWasTheFlowIsTheMeanOne() throws IOException {
        lbw("run duct.lbm --out a").succeeds();
        lbw("run duct.lbm --out b --from a --steps 0 --set post.shape.from=(4,4) --set post.shape.to=(4.5,4.5)")
                .succeeds();
        assertThat(state("b").get("velocity_x")[100])
                .isCloseTo(shell.summary("a").at("/results/flux/value").asDouble(), within(1e-13));
    }

    @Test
    void aStateThatDoesNotFitIsRefused() throws IOException {
        Files.writeString(shell.path("wave.lbm"), WAVE);
        lbw("run duct.lbm --out a --steps 0").succeeds();
        lbw("run duct.lbm --out thin --steps 0 --set output.fields=vorticity").succeeds();
        lbw("run wave.lbm --from a").fails(2, "lattice units");
        lbw("run wave.lbm --from a --set domain.size=(8,8,8)").fails(2, "2D");
        lbw("run duct.lbm --from a --set flow.initialPressure=start.presure")
                .fails(2, "Did you mean 'start.pressure'?");
        lbw("run duct.lbm --from thin").fails(2, "no field that is an initial value");
        lbw("run duct.lbm --from a --out a --overwrite").fails(2, "cannot replace");
        lbw("run duct.lbm --set case.start=duct.lbm").fails(2, "not a frame");
    }
}
