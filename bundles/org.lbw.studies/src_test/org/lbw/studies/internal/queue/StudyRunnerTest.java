package org.lbw.studies.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.runs.internal.checkpoint.Checkpoint;
import org.lbw.studies.internal.Studies;
import org.lbw.studies.internal.design.StudyCheck;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.studies.internal.folder.RowStatus;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyFolder;
import org.lbw.studies.internal.folder.StudyRow;
import org.lbw.studies.internal.report.Findings;

class StudyRunnerTest {
    @TempDir
    Path folder;

    private final List<String> done = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private Consumer<StudyProgress> watcher = _ -> {};

    private StudyRunner runner(String attributes, String body) throws IOException {
        return new StudyRunner(Studies.check(folder, attributes, body).require(), folder.resolve("out"));
    }

    private StoredStudy run(StudyRunner runner) throws IOException {
        done.clear();
        notices.clear();
        return runner.run(new StudyListener() {
            @Override
            public void ended(StudyRow row) {
                done.add(row.label());
            }

            @Override
            public void notice(String text) {
                notices.add(text);
            }

            @Override
            public void progress(StudyProgress progress) {
                watcher.accept(progress);
            }
        });
    }

    private StoredStudy run(String body) throws IOException {
        return run(runner("fields='false'", body));
    }

    private void edit(String from, String to) throws IOException {
        Path file = folder.resolve("wave.lbm");
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void failuresGetTheirRowsAndStopNothing() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "N;flow.force\n-1;(0, 0)\n8;(0, 1e30*sin(x))\n20000;(0, 0)\n8;(0, 0)\n");
        StoredStudy study = run("<Table file='t.csv'/><queue memory='1 MB'/>");
        assertThat(Studies.statuses(study))
                .containsExactly(RowStatus.INVALID, RowStatus.DIVERGED, RowStatus.FAILED, RowStatus.FINISHED);
        assertThat(study.rows().get(0).reason()).startsWith("wave.lbm:5:").contains("above 0");
        assertThat(study.rows().get(2).reason()).contains("the study allows 1 MB");
        assertThat(StoredStudy.open(study.folder()).rows()).isEqualTo(study.rows());
    }

    @Test
    void onlyWhatIsMissingOrOutOfDateIsDoneAgain() throws IOException {
        StoredStudy first = run("<Values name='N' values='8, 10, 8'/>");
        assertThat(done).containsExactlyInAnyOrder("N = 8", "N = 10");
        assertThat(Studies.statuses(first)).hasSize(3).containsOnly(RowStatus.FINISHED);
        edit("title=\"Wave\">", "title='Other'> <!-- remark -->");
        edit("name=\"N\" value=\"8\"", "name='N' value='99'");
        run("<Values name='N' values='10, 12, 8'/>");
        assertThat(done).containsExactly("N = 12");

        edit("viscosity=\"0.1\"", "viscosity='0.2'");
        run("<Values name='N' values='8'/>");
        assertThat(done).containsExactly("N = 8");
        assertThat(notices).anyMatch(notice -> notice.startsWith("Keeping 3 earlier runs"));
        assertThat(first.rows().getFirst().run()).exists();
        run(runner("", "<Values name='N' values='8'/>").pruning(true));
        assertThat(done).as("fields are wanted now").containsExactly("N = 8");
        assertThat(StudyFolder.list(folder.resolve("out/runs"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.raw", "b.mhd"})
    void aChangedGeometryFileMakesItsRunsOutOfDate(String file) throws IOException {
        Files.writeString(folder.resolve("b.mhd"), "DimSize = 2 2\nElementType = MET_UCHAR\nElementDataFile = b.raw\n");
        Files.writeString(folder.resolve("wave.lbm"), Studies.CASE);
        edit(
                "<physics",
                "<body name='b'><shape xsi:type='lbw:Voxels' file='" + file
                        + "' size='(2, 2)' voxelSize='1'/></body><physics");
        Files.write(folder.resolve("b.raw"), new byte[] {-1, 0, 0, 0});
        double mass = run("<Seeds count='1'/>").rows().getFirst().number("mass").orElseThrow();
        Files.write(folder.resolve("b.raw"), new byte[] {-1, 0, 0, 0});
        run("<Seeds count='1'/>");
        assertThat(done).isEmpty();
        Files.write(folder.resolve("b.raw"), new byte[] {-1, -1, 0, 0});
        assertThat(run("<Seeds count='1'/>").rows().getFirst().number("mass").orElseThrow())
                .isCloseTo(mass - 1, within(1e-6));
    }

    @Test
    @Timeout(120)
    void aCancelledStudyResumesAndADamagedRunIsSetAside() throws IOException {
        String body = "<Values name='a' values='1, 2'/><set name='output.seriesEvery' value='1000'/><queue cores='1'/>";
        StudyRunner first = runner("steps='1000000000000'", body);
        watcher = progress -> {
            if (progress.fraction() > 0) {
                assertThatThrownBy(() -> StudyFolder.take(folder.resolve("out")))
                        .hasMessageContaining("still going");
                first.cancel();
            }
        };
        StoredStudy study = run(first);
        assertThat(Studies.statuses(study)).containsExactly(RowStatus.STOPPED, RowStatus.WAITING);
        Path run = study.rows().getFirst().run();
        long reached = study.rows().getFirst().summary().orElseThrow().steps();

        runUntilItMoves(body);
        assertThat(run.resolve("log.txt")).content().contains("step " + reached + ": resumed");

        Files.writeString(run.resolve("summary.json"), "");
        runUntilItMoves(body);
        assertThat(Path.of(run + ".damaged-1")).doesNotExist();
        assertThat(Files.readAllLines(run.resolve("log.txt")))
                .filteredOn(line -> line.contains(": resumed"))
                .hasSize(2);

        for (Checkpoint checkpoint : Checkpoint.of(run)) {
            Files.writeString(checkpoint.file(), "not what was written");
        }
        runUntilItMoves(body);
        assertThat(notices).anyMatch(notice -> notice.contains("cannot be used") && notice.contains(".damaged-1"));
        assertThat(Path.of(run + ".damaged-1", "checkpoint")).isNotEmptyDirectory();
    }

    private void runUntilItMoves(String body) throws IOException {
        StudyRunner runner = runner("steps='1000000000000'", body);
        watcher = progress -> {
            if (progress.fraction() > 0) {
                runner.cancel();
            }
        };
        run(runner);
    }

    @Test
    void aGridConvergenceIsReportedAndUsersTextStaysText() throws IOException {
        StoredStudy study = run(runner(
                "title='&lt;script>%s&lt;/script>'",
                "<Refinement name='N' values='12, 8, 20' results='square'/><Values name='flow.collision' values='TRT, =cmd|&lt;b>/../x'/>"
                        + "<plot x='N' y='square' title='\"&lt;i>'/><plot x='flow.collision' y='square'/>"));
        assertThat(Findings.of(study).getFirst())
                .contains("(N = 8, 12, 20): observed order 2.00, extrapolated value 1,");
        assertThat(Findings.of(study).getLast()).contains("fewer than three runs");
        assertThat(study.folder().resolve("results.csv")).content().contains("\n12,'=cmd|<b>/../x,");
        assertThat(study.rows())
                .allMatch(row -> row.run().normalize().getParent().endsWith("out/runs"));
        String report = Files.readString(study.folder().resolve("report.html"));
        assertThat(report)
                .contains("&lt;script&gt;%s", "&quot;&lt;i&gt;", "class=\"bar\"")
                .doesNotContain("<script", "<i>", "|<b>");
        assertThat(Pattern.compile("src=\"(.{5})").matcher(report).results().map(match -> match.group(1)))
                .hasSize(4)
                .containsOnly("data:");
    }

    @Test
    void formatOneIsReadAndANewerOneRefusedByName() throws IOException {
        Path fixture = Path.of("fixtures/format-1");
        try (Stream<Path> tree = Files.walk(fixture)) {
            for (Path file : tree.skip(1).toList()) {
                Files.copy(file, folder.resolve(fixture.relativize(file)));
            }
        }
        Path file = folder.resolve("all.lbstudy");
        StoredStudy stored = StoredStudy.open(folder.resolve("out"));
        assertThat(Studies.statuses(stored)).containsExactly(RowStatus.FINISHED, RowStatus.INVALID);
        assertThat(stored.rows().getFirst().number("square")).hasValue(1 + 1 / 64.0);
        assertThat(stored.source()).contains(folder.resolve("small.lbstudy"));
        run(new StudyRunner(
                StudyCheck.of(StudyFiles.read(stored.source().orElseThrow())).require(), stored.folder()));
        assertThat(done).as("the hash is still the same").containsExactly("N = -1");
        assertThat(StudyCheck.of(StudyFiles.read(file)).require().points()).hasSize(3 * 2 * 2 * 2 * 2 * 2);

        Files.writeString(file, Files.readString(file).replace("study:1", "study:2"));
        assertThatThrownBy(() -> StudyFiles.read(file)).hasMessageContaining("urn:lbw:study:2, which is newer");
        Files.writeString(folder.resolve("out/study.json"), "{\"format\": 2}");
        assertThatThrownBy(() -> run("<Seeds/>")).hasMessageContaining("has format 2, and this version reads up to 1");
    }
}
