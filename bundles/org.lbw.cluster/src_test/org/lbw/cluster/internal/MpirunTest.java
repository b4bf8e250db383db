package org.lbw.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.runs.internal.checkpoint.Checkpoint;

/** The built product under the system's mpirun. The time limit is only there to end a test that hangs. */
@Timeout(600)
class MpirunTest {
    private static final String LBW =
            Path.of(System.getProperty("lbw.product"), "lbw").toString();

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endTheProcesses() {
        processes.forEach(process -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        });
    }

    @Test
    void oneTwoAndThreeRanksWriteTheSameFiles() throws Exception {
        List<String> java = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        java.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        java.addAll(List.of("-cp", System.getProperty("java.class.path"), FourCases.class.getName()));
        for (int ranks = 1; ranks <= 3; ranks++) {
            finish(0, start(ranks, java, "r" + ranks));
            assertThat(output()).containsOnlyOnce("done on " + ranks);
        }
        for (String example : FourCases.SETTINGS.keySet()) {
            assertSameRuns("r1/" + example, "r2/" + example);
            assertSameRuns("r1/" + example, "r3/" + example);
        }
    }

    @Test
    void aRankThatDiesEndsTheJobWhichResumesOnOtherRanks() throws Exception {
        String run = "run example:wind-tunnel --set N=40 --set output.seriesEvery=20 --checkpoint-every 40 --out ";
        Process job = start(2, run + "broken --steps 1e9");
        while (!Files.exists(folder.resolve("broken/log.txt"))
                || !Files.readString(folder.resolve("broken/log.txt")).contains("wrote a checkpoint")) {
            assertThat(job.waitFor(20, TimeUnit.MILLISECONDS)).as(output()).isFalse();
        }
        job.children()
                .max(Comparator.comparingLong(ProcessHandle::pid))
                .orElseThrow()
                .destroyForcibly();
        assertThat(job.waitFor()).isNotZero();
        assertThat(output()).containsOnlyOnce("exited on signal 9").doesNotContain("Exception");

        long end = Checkpoint.of(folder.resolve("broken")).getFirst().step() + 50;
        finish(0, start(3, "resume broken --steps " + end));
        assertThat(output()).contains("3 ranks").containsOnlyOnce("The run finished");
        finish(0, start(1, run + "whole --steps " + end));
        assertSameRuns("whole", "broken");
    }

    @Test
    void aFaultThatTakesAllRanksToFindIsReportedOnce() throws Exception {
        Files.writeString(folder.resolve("blocked.lbm"), """
                <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <parameter name="width" value="9"/>
                  <domain size="(8, 120)"/>
                  <body name="lid"><shape xsi:type="lbw:Box" from="(-1, 100.1)" to="(width, 100.3)"/></body>
                  <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1">
                    <condition xsi:type="fluid:Inflow" on="ymin" velocity="(0, 0.01)"/>
                    <condition xsi:type="fluid:Pressure" on="ymax" pressure="0"/>
                  </physics>
                </lbw:Case>
                """);
        finish(2, start(2, "run blocked.lbm --steps 5"));
        assertThat(output()).containsOnlyOnce("blocked.lbm:");
        finish(0, start(2, "run blocked.lbm --steps 5 --set width=4"));
    }

    @Test
    void aLibraryThatCannotBeUsedIsNamed() {
        Function<String, Launcher> with =
                library -> new Launcher(Map.of("OMPI_COMM_WORLD_SIZE", "2", MpiLibrary.VARIABLE, library));
        assertThatThrownBy(() -> Job.join(with.apply("libabsent.so")))
                .hasMessageContainingAll("missing", "libabsent.so", "openmpi-bin");
        assertThatThrownBy(() -> Job.join(with.apply("libm.so.6"))).hasMessageContaining("libm.so.6 is not supported");
        assertThatThrownBy(() -> Job.join(new Launcher(Map.of("SLURM_STEP_NUM_TASKS", "4"))))
                .hasMessageContaining("srun --mpi=pmix");
        assertThat(Job.join(new Launcher(Map.of("PMI_SIZE", "4", Launcher.SWITCH, "off")))
                        .ranks()
                        .size())
                .isOne();
    }

    private Process start(int ranks, String arguments) throws IOException {
        return start(ranks, List.of(LBW), arguments);
    }

    private Process start(int ranks, List<String> program, String arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("mpirun", "--allow-run-as-root", "--oversubscribe", "-np", "" + ranks));
        command.addAll(program);
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "OMPI_MCA_btl", "self,vader",
                        "OMPI_MCA_pml", "ob1",
                        "OMPI_MCA_mpi_yield_when_idle", "1"));
        processes.add(builder.start());
        return processes.getLast();
    }

    private void finish(int status, Process job) throws Exception {
        int actual = job.waitFor();
        assertThat(actual).as(output()).isEqualTo(status);
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output.txt"));
    }

    private void assertSameRuns(String first, String second) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(first))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(csv|vti|pvd|ckpt)"))
                            .toList())
                    .hasSizeGreaterThan(3)
                    .allSatisfy(file -> assertThat(Files.mismatch(
                                    file,
                                    folder.resolve(second)
                                            .resolve(folder.resolve(first).relativize(file))))
                            .as("%s", file)
                            .isEqualTo(-1));
        }
    }
}
