package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lbw.runs.internal.checkpoint.Checkpoint;

/** Real processes, and real signals. The time limit is only there to end a test that hangs. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ProcessTest extends ShellTestBase {
    private static final String ENDLESS = "run duct.lbm --out a --steps 1e9 --threads 1 --set output.framesEvery=100";

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endTheProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aSignalCheckpointsAndStopsAndMeanwhileTheFolderIsLocked() throws Exception {
        Process process = spawn("", ENDLESS);
        await(process, () -> Files.exists(shell.path("a/fields/step_000000100.vti")));
        lbw("run duct.lbm --out a --overwrite").fails(2, "still going");
        lbw("resume a").fails(2, "still going");
        lbw("export a meanwhile.csv").succeeds();

        process.destroy();
        assertThat(process.waitFor()).isOne();
        assertThat(shell.read("process.txt")).contains("stopped", "lbw resume a");
        assertThat(shell.summary("a").get("status").asText()).isEqualTo("stopped");
        assertThat(latestCheckpoint()).isEqualTo(shell.summary("a").get("steps").asLong());
        assertResumesAsIfUnbroken();
    }

    @Test
    void aRunSurvivesKillsWhileItWrites() throws Exception {
        // With a checkpoint every few steps, the process is nearly always in the middle of a file.
        for (String command : List.of(ENDLESS + " --checkpoint-every 7", "resume a")) {
            long goal = latestCheckpoint() + 120;
            Process process = spawn("", command);
            await(process, () -> latestCheckpoint() > goal);
            process.destroyForcibly().waitFor();
            assertThat(shell.summary("a").get("status").asText()).isEqualTo("running");
            lbw("export a killed.csv").succeeds();
        }
        assertResumesAsIfUnbroken();
        assertThat(shell.list("a/checkpoint")).hasSize(2);
    }

    @Test
    void aWriteThatFailsStopsTheRunAndLosesNothing() throws Exception {
        // No file may pass 100 blocks, which the checkpoints do as the history in them grows.
        Process process = spawn("ulimit -f 100", ENDLESS + " --checkpoint-every 100");
        assertThat(process.waitFor()).isOne();
        assertThat(shell.read("process.txt"))
                .contains("cannot write a/", "lbw resume a")
                .doesNotContain("Exception");
        assertThat(shell.summary("a").get("status").asText()).isEqualTo("stopped");
        assertThat(shell.table("a/series.csv").get("step")).contains(100);
        assertResumesAsIfUnbroken();
    }

    private void assertResumesAsIfUnbroken() throws IOException {
        long from = latestCheckpoint();
        assertThat(lbw("resume a --steps " + (from + 123)).succeeds().err()).contains("Resuming at step " + from);
        lbw(ENDLESS.replace("--out a", "--out whole").replace("1e9", Long.toString(from + 123)))
                .succeeds();
        shell.assertSameRuns("whole", "a");
    }

    private long latestCheckpoint() throws IOException {
        return Checkpoint.of(shell.path("a")).stream()
                .mapToLong(Checkpoint::step)
                .max()
                .orElse(0);
    }

    private Process spawn(String prelude, String line) throws IOException {
        processes.add(shell.spawn(prelude, line));
        return processes.getLast();
    }

    private void await(Process process, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(shell.read("process.txt"))
                    .isFalse();
        }
    }
}
