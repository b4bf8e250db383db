package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest extends ShellTestBase {
    @Test
    void everyExampleCanBeWrittenOutAndIsValid() {
        Shell.Answer listed = lbw("examples").succeeds();
        List<String> names =
                listed.out().lines().map(line -> line.split(" ")[0]).toList();
        assertThat(names).contains("wind-tunnel", "box", "cavity", "channel");
        assertThat(listed.err()).isEmpty();
        for (String name : names) {
            lbw("new " + name + " " + name + "/my.lbm").succeeds();
            lbw("check " + name + "/my.lbm").succeeds();
        }
    }

    @Test
    void checkShowsWhatTheContractSays() {
        // ν dt/dx² = 0.1 gives τ = 0.8; U dt/dx = 0.05 gives Mach 0.05 √3.
        assertThat(lbw("check duct.lbm").succeeds().out())
                .contains("24 x 10 = 240", "dx = 0.25 m, dt = 0.25 s")
                .containsPattern("Relaxation time +0.8\\R")
                .containsPattern("Mach number +0.0866")
                .containsPattern("Memory +[\\d.]+ kB");
    }

    @Test
    void helpAndVersionGoToTheOutput() {
        assertThat(lbw("--help").succeeds().out()).contains("lbw [-data WORKSPACE] [FILE]", "resume", "Exit status");
        assertThat(lbw("run --help").succeeds().out()).contains("--checkpoint-every");
        assertThat(lbw("--version").succeeds().out()).startsWith("Lattice Workbench ");
    }
}
