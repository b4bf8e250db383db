package org.lbw.studies.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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

    private static final String RUN_UNTIL_STOPPED = """
            cd "$here"
            run=../../runs/$(head -n 1 runs.txt)
            printf '{\\n  "status": "stopped",\\n  "message": "",\\n  "steps": 70,\\n}' >"$run/summary.json"
            kill -USR1 $PPID
            until [ -e "$run/stop" ]; do sleep 0.1; done
            exit 1""";

    @TempDir
    Path folder;

    private Path bin;
    private Path out;
    private Slurm slurm;

    @BeforeEach
    void writeTheCommands() throws IOException {
        bin = Files.createDirectory(folder.resolve("bin"));
        out = folder.resolve("a b; $(touch x) 5%");
        fake("sbatch", "echo 41");
        fake("squeue", "cat queue");
        fake("scancel", ": >queue");
        fake("scontrol", "");
        queue();
        slurm = with(Map.of());
    }

    private Slurm with(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("PATH", bin + ":" + System.getenv("PATH"));
        return new Slurm(out, new Tools(environment, bin.resolve("lbw")));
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
        assertThat(calls("scancel"))
                .containsOnly(
                        "--quiet",
                        "--state=PENDING",
                        "--state=RUNNING",
                        "--batch",
                        "--signal=URG",
                        "--name=" + name(1));
        assertThat(slurm.collect().rows().getLast().reason()).contains("cancelled");
        assertThat(slurm.hasJobs()).isFalse();
    }

    @Test
    void jobsAreLookedForAndCancelledOnTheClusterThatTookThem() throws IOException {
        fake(
                "sbatch",
                "[ \"$SBATCH_CLUSTERS\" = north,south ] && if [ -e first ]; then echo '41;south'; else : >first; echo '41;north'; fi");
        fake(
                "squeue",
                "[ -z \"$SLURM_CLUSTERS\" ] || exit 1\nfor word; do case $word in --clusters=*) echo \"CLUSTER: ${word#*=}\"; cat \"${word#*=}\" ;; esac; done");
        fake("scancel", "for word; do case $word in --clusters=*) : >\"${word#*=}\" ;; esac; done");
        assertThat(with(Map.of("SBATCH_CLUSTERS", "north,south"))
                        .submit(Studies.design(folder, STUDY))
                        .jobs())
                .containsExactly("41 on north", "41 on south");
        Files.write(bin.resolve("north"), List.of(name(0) + "|0|41|RUNNING|None", name(0) + "|1|41|RUNNING|None"));
        Files.write(bin.resolve("south"), List.of(name(1) + "|0|41|PENDING|None"));

        slurm = with(Map.of("SLURM_CLUSTERS", "east"));
        assertThat(submit().runs()).isZero();
        assertThat(slurm.status().rows().getLast().reason()).isEqualTo("job 41_0 on south is pending.");
        assertThat(slurm.cancel()).isEqualTo(3);
        assertThat(Studies.statuses(slurm.collect())).containsOnly(RowStatus.WAITING, RowStatus.INVALID);
    }

    @Test
    void anArrayWithNoClusterOnRecordIsLookedForWhereSbatchWouldPutIt() throws IOException {
        submit();
        Path manifest = out.resolve("slurm/0001/batch.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst(",\\s*\"cluster\" : \"\"", ""));
        with(Map.of("SBATCH_CLUSTERS", "north")).status();
        assertThat(String.join(" ", calls("squeue")))
                .containsOnlyOnce("--clusters=")
                .containsPattern("--name=" + name(0) + " \\S+ --clusters=north");
    }

    @Test
    void aMisspeltClusterDoesNotBlockTheFolder() throws IOException {
        fake("sbatch", "[ -z \"$SBATCH_CLUSTERS\" ] && echo 41");
        fake("squeue", "case $* in *--clusters=*) exit 1 ;; esac");
        assertThatThrownBy(() -> with(Map.of("SBATCH_CLUSTERS", "nroth")).submit(Studies.design(folder, STUDY)))
                .hasMessageContaining("sbatch failed");
        assertThat(submit().runs()).isEqualTo(3);
    }

    @Test
    void nodesAndTasksOnEachGiveTheRanksOrMustFitThem() throws IOException {
        String values = "<Values name='N' values='8'/>";
        slurm.submit(Studies.design(folder, values + "<slurm nodes='3' tasksPerNode='4' threads='2'/>"));
        assertThat(calls("sbatch"))
                .contains("--nodes=3", "--ntasks-per-node=4", "--ntasks=12")
                .endsWith("12", "2", "0");
        assertThatThrownBy(() -> Studies.design(folder, values + "<slurm nodes='3' tasksPerNode='4' ranks='13'/>"))
                .hasMessageContaining("13 ranks do not fit");
        assertThatThrownBy(() -> Studies.design(folder, values + "<slurm nodes='3' ranks='2'/>"))
                .hasMessageContaining("nodes without work");
    }

    @Test
    void aJobDoesNotInheritTheStepOfTheShellThatSubmitsIt() throws IOException {
        fake("sbatch", "env >variables; echo 41");
        slurm = with(Map.of(
                "SLURM_JOB_ID",
                "7",
                "SLURM_STEP_NUM_TASKS",
                "4",
                "SLURM_CPU_BIND",
                "quiet",
                "PMI_SIZE",
                "4",
                "PMIX_RANK",
                "0",
                "SLURM_CONF",
                "kept",
                "SBATCH_CONSTRAINT",
                "kept"));
        submit();
        assertThat(Files.readAllLines(bin.resolve("variables")))
                .filteredOn(line -> line.matches("(SLURM|PMI|SBATCH).*"))
                .containsOnly("SLURM_CONF=kept", "SBATCH_CONSTRAINT=kept");
    }

    @Test
    void aTaskThatSeesTheMarkAMinuteLateStillHasTimeForItsCheckpoint() throws IOException {
        submit();
        queue(name(0) + "|0|41|RUNNING|None");
        fake("scancel", "case $* in *--signal=*) exit 1 ;; *--state=*) ;; *) : >killed ;; esac");
        AtomicInteger waited = new AtomicInteger();
        slurm.cancel(seconds -> {
            assertThat(bin.resolve("killed")).doesNotExist();
            waited.addAndGet(seconds);
        });
        assertThat(waited).hasValue(90);
        assertThat(bin.resolve("killed")).exists();
    }

    @Test
    @Timeout(60)
    void theSignalOfCancellingStopsARunWithoutTheMarkAndItIsNotRequeued() throws IOException, InterruptedException {
        Files.createDirectories(submit().study().rows().getFirst().run());
        fake("mpirun", RUN_UNTIL_STOPPED.replace("kill -USR1 $PPID", "kill -URG $PPID"));
        assertThat(task()).isZero();
        assertThat(out.resolve("slurm/0001/0.exit")).hasContent("stopped");
        assertThat(bin.resolve("scontrol.calls")).doesNotExist();
    }

    @Test
    void aFailingCommandIsReportedInItsOwnWords() throws IOException {
        fake("sbatch", "echo 'Invalid partition' >&2; exit 1");
        assertThatThrownBy(this::submit).hasMessageContainingAll("Invalid partition", "0 of 3 runs were submitted");
        fake("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
        assertThatThrownBy(this::submit).hasMessageContaining("Unable to contact");
        assertThatThrownBy(() -> new Slurm(out, new Tools(Map.of(), bin)).submit(Studies.design(folder, STUDY)))
                .hasMessageContaining("not on the PATH");
    }

    @Test
    @Timeout(60)
    void nearTheLimitTheScriptStopsItsRunAndRequeuesItUnlessItGetsNowhere() throws IOException, InterruptedException {
        Path run = Files.createDirectories(submit().study().rows().getFirst().run());
        fake("mpirun", RUN_UNTIL_STOPPED);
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
