package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lbw.runs.internal.store.StoredRun;
import org.lbw.studies.internal.folder.RowStatus;
import org.lbw.studies.internal.folder.StoredStudy;
import org.lbw.studies.internal.folder.StudyRow;

class StudyTest extends ShellTestBase {
    private static final String ENDLESS =
            " --set stop.steps=1e12 --set output.seriesEvery=1000 --set output.framesEvery=1e11";

    @Test
    void aRowEqualsTheSingleRunInEveryLocale() throws IOException {
        String line = "study duct.lbm --vary U=10[mm/s],0.02,-x --steps 30 --no-fields --out ";
        lbw(line + "plain").fails(3, "U = -x: invalid");
        lbw("run duct.lbm --set U=0.02 --steps 30 --out single").succeeds();
        List<List<String>> rows = shell.read("plain/results.csv")
                .lines()
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        assertThat(rows).extracting(List::getFirst).containsExactly("U", "0.01", "0.02", "'-x");
        assertThat(rows.get(2).get(rows.getFirst().indexOf("status"))).isEqualTo("finished");
        assertThat(Double.parseDouble(rows.get(2).get(rows.getFirst().indexOf("wake"))))
                .isEqualTo(shell.summary("single").at("/results/wake/value").asDouble());

        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("de", "tr")) {
                Locale.setDefault(Locale.of(language));
                Path out = shell.path(language + "/plain");
                lbw(line + language + "/plain").fails(3, "invalid");
                for (String file : List.of("results.csv", "study.json", "report.html")) {
                    assertThat(out.resolve(file)).hasSameBinaryContentAs(shell.path("plain/" + file));
                }
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aShippedStudyIsListedWrittenAndRun() {
        assertThat(lbw("examples --studies").out()).contains("grid-convergence");
        lbw("new grid-convergence g.lbstudy").succeeds();
        assertThat(lbw("study g.lbstudy --refine N=16,24,32 --no-fields --out g")
                        .succeeds()
                        .out())
                .containsPattern("viscosity \\(N = 16, 24, 32\\): observed order 2.0\\d, extrapolated value 0.10000");
        assertThat(lbw("study g --status").succeeds().out()).contains("3 finished");
    }

    @Test
    void badInputIsRefusedBeforeAFolderIsMade() throws IOException {
        lbw("study duct.lbm --out s").fails(2, "nothing is varied");
        lbw("study duct.lbm --vary U --out s").fails(2, "NAME=V1,V2");
        lbw("study duct.lbm --vary u=1 --out s").fails(2, "Did you mean 'U'?");
        lbw("study duct.lbm --seeds 1e9 --out s").fails(2, "the limit is 10000");
        lbw("study none.lbstudy --out s").fails(2, "no such file");
        lbw("study s --collect --out s").fails(2, "no such folder");
        lbw("run example:grid-convergence --out s").fails(2, "is a study");
        assertThat(shell.path("s")).doesNotExist();
        Files.writeString(shell.path("results.csv"), "mine");
        lbw("study duct.lbm --seeds 2 --out .").fails(2, "is in the way");
    }

    @Test
    @Timeout(180)
    void aStopFileEndsOneRunAndASignalTheStudy() throws IOException, InterruptedException {
        String line = "study duct.lbm --vary U=0.01,0.02,0.03 --threads 1 --out s" + ENDLESS;
        Process process = shell.spawn("", line);
        try {
            StoredRun.open(awaitRun(process, 0)).requestStop();
            awaitRun(process, 1);
            lbw(line).fails(2, "still going");
            process.destroy();
            assertThat(process.waitFor()).isEqualTo(1);
        } finally {
            process.destroyForcibly();
        }
        assertThat(shell.read("process.txt")).contains("1 waiting, 2 stopped", "The same command does the rest");
        for (String run : shell.list("s/runs")) {
            assertThat(shell.path("s/runs/" + run + "/checkpoint")).isNotEmptyDirectory();
        }
    }

    private Path awaitRun(Process process, int index) throws IOException, InterruptedException {
        while (true) {
            assertThat(process.isAlive()).as(shell.read("process.txt")).isTrue();
            if (StoredStudy.isStudy(shell.path("s"))) {
                StudyRow row = StoredStudy.open(shell.path("s")).rows().get(index);
                if (row.status() == RowStatus.RUNNING) {
                    return row.run();
                }
            }
            Thread.sleep(100);
        }
    }
}
