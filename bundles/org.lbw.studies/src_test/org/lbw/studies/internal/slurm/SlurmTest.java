package org.lbw.studies.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.studies.internal.Studies;
import org.lbw.studies.internal.folder.RowStatus;
import org.lbw.studies.internal.folder.StoredStudy;

/** Against commands that only note their arguments. {@code releng/test-slurm} uses the real ones. */
class SlurmTest {
    private static final String STUDY = "<Values name='N' values='8, -1, 10, 12'/>"
            + "<slurm partition='short,long' time='1-12' ranks='3' memory='2 GiB' atOnce='5' arraySize='2'/>";

    @TempDir
    Path folder;

    private Path bin;
    private Path out;
    private Slurm slurm;

    @BeforeEach
    void writeTheCommands() throws IOException {
        bin = Files.createDirectory(folder.resolve("bin"));
        out = folder.resolve("a b; $(touch x) 5%");
        fake("sbatch", "echo '41;cluster'");
        fake("squeue", "cat queue");
        fake("scancel", ": >queue");
        fake("scontrol", "");
        queue();
        slurm = new Slurm(out, new Tools(bin.toString(), bin.resolve("lbw")));
    }

    private void fake(String tool, String body) throws IOException {
        String script = "#!/bin/sh\nprintf '%s\\n' \"$@\" >>\"$0.calls\"\nhere=$PWD\ncd \"${0%/*}\"\n" + body + "\n";
        assertThat(Files.writeString(bin.resolve(tool), script).toFile().setExecutable(true))
                .isTrue();
    }

    private List<String> calls(String tool) throws IOException {
        return Files.readAllLines(bin.resolve(tool + ".calls"));
    }

    private void queue(String... lines) throws IOException {
        Files.write(bin.resolve("queue"), List.of(lines));
    }

    private String name(int batch) throws IOException {
        return Batch.open(out).get(batch).manifest().name();
    }

    private Slurm.Submission submit() throws IOException {
        return slurm.submit(Studies.design(folder, STUDY));
    }

    @Test
    void theMissingRunsBecomeArraysWithWhatTheStudyAsksFor() throws IOException {
        Slurm.Submission submission = submit();
        assertThat(submission.jobs()).containsExactly("41", "41");
        assertThat(Studies.statuses(submission.study()))
                .containsExactly(RowStatus.QUEUED, RowStatus.INVALID, RowStatus.QUEUED, RowStatus.QUEUED);
        assertThat(calls("sbatch"))
                .contains(
                        "--array=0-1%5",
                        "--array=0-0%5",
                        "--partition=short,long",
                        "--time=1-12",
                        "--ntasks=3",
                        "--mem=2048M",
                        "--signal=B:USR1@120",
                        "--requeue",
                        out.resolve("slurm/0001").toString());
        assertThat(out.resolve("slurm/0001/job.sh"))
                .hasSameTextualContentAs(Path.of("src/org/lbw/studies/internal/slurm/job.sh"));
        assertThat(out.resolve("slurm/0001/1.lbm")).content().contains("name=\"N\" value=\"10\"");
    }

    @Test
    void whatLeavesTheQueueUnfinishedHasAReasonAndIsSubmittedAgain() throws IOException {
        submit();
        queue(name(0) + "|0|41|RUNNING|None", name(0) + "|1|41|OUT_OF_MEMORY|None", name(1) + "|0|42|PENDING|Priority");
        Files.writeString(out.resolve("slurm/0001/1.log"), "Detected 1 oom-kill event\n");
        StoredStudy study = slurm.collect();
        assertThat(Studies.statuses(study))
                .containsExactly(RowStatus.RUNNING, RowStatus.INVALID, RowStatus.FAILED, RowStatus.QUEUED);
        assertThat(out.resolve("results.csv")).content().contains("oom-kill", "job 42_0 is pending (Priority)");
        assertThatThrownBy(() -> slurm.requireIdle(_ -> {})).hasMessageContaining("--cancel");
        assertThat(submit().runs()).isEqualTo(1);
    }

    @Test
    void cancellingNamesOnlyTheStudysJobs() throws IOException {
        submit();
        queue(name(1) + "|0|42|PENDING|Priority");
        assertThat(slurm.cancel()).isEqualTo(1);
        assertThat(calls("scancel")).containsOnly("--quiet", "--state=PENDING", "--name=" + name(1));
        assertThat(slurm.collect().rows().getLast().reason()).contains("cancelled");
        assertThat(slurm.hasJobs()).isFalse();
    }

    @Test
    void aFailingCommandIsReportedInItsOwnWords() throws IOException {
        fake("sbatch", "echo 'Invalid partition' >&2; exit 1");
        assertThatThrownBy(this::submit).hasMessageContainingAll("Invalid partition", "0 of 3 runs were submitted");
        fake("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
        assertThatThrownBy(this::submit).hasMessageContaining("Unable to contact");
        assertThatThrownBy(() -> new Slurm(out, new Tools("", bin)).submit(Studies.design(folder, STUDY)))
                .hasMessageContaining("not on the PATH");
    }

    @Test
    @Timeout(60)
    void nearTheLimitTheScriptStopsItsRunAndRequeuesItUnlessItGetsNowhere() throws IOException, InterruptedException {
        Path run = Files.createDirectories(submit().study().rows().getFirst().run());
        fake("mpirun", """
                cd "$here"
                run=../../runs/$(head -n 1 runs.txt)
                printf '{\\n  "status": "stopped",\\n  "message": "",\\n  "steps": 70,\\n}' >"$run/summary.json"
                kill -USR1 $PPID
                until [ -e "$run/stop" ]; do sleep 0.1; done
                exit 1""");
        String relative = "../../runs/" + run.getFileName();
        assertThat(task()).isZero();
        assertThat(calls("mpirun"))
                .containsExactly("-np", "3", "lbw", "run", "0.lbm", "--out", relative, "--overwrite", "--threads", "1");
        assertThat(calls("scontrol")).containsExactly("requeue", "41_0");

        assertThat(task()).isEqualTo(1);
        assertThat(calls("mpirun")).endsWith("resume", relative, "--threads", "1");
        assertThat(calls("scontrol")).hasSize(2);
        assertThat(slurm.status().rows().getFirst().reason()).contains("made no step");
    }

    private int task() throws IOException, InterruptedException {
        Path batch = out.resolve("slurm/0001");
        ProcessBuilder script = new ProcessBuilder(
                        "/bin/sh", batch.resolve("job.sh").toString(), "lbw", batch.toString(), "3", "1", "0")
                .redirectErrorStream(true)
                .redirectOutput(batch.resolve("0.log").toFile());
        script.environment()
                .putAll(Map.of(
                        "SLURM_ARRAY_JOB_ID",
                        "41",
                        "SLURM_ARRAY_TASK_ID",
                        "0",
                        "PATH",
                        bin + ":" + System.getenv("PATH")));
        return script.start().waitFor();
    }
}
