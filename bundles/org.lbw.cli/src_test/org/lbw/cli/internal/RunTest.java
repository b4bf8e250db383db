package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RunTest extends ShellTestBase {
    @Test
    void aRunFolderHoldsWhatTheContractSays() throws IOException {
        Shell.Answer answer = lbw("run duct.lbm --out a --steps 95").succeeds();

        assertThat(shell.list("a"))
                .contains("case.lbm", "summary.json", "series.csv", "fields.pvd", "fields", "checkpoint", "log.txt");
        JsonNode summary = shell.summary("a");
        assertThat(summary.get("status").asText()).isEqualTo("finished");
        assertThat(summary.get("steps").asLong()).isEqualTo(95);
        assertThat(summary.get("time").asDouble()).isEqualTo(23.75);
        assertThat(summary.get("cells").asLong()).isEqualTo(240);
        assertThat(summary.get("mlups").asDouble()).isPositive();
        assertThat(summary.at("/setup/seed").asLong()).isEqualTo(7);
        assertThat(summary.at("/results/wake/unit").asText()).isEqualTo("m/s");
        Map<String, double[]> series = shell.table("a/series.csv");
        assertThat(series.keySet()).startsWith("step", "time");
        assertThat(series.get("step")).containsExactly(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95);
        assertThat(series.get("wake"))
                .endsWith(summary.at("/results/wake/value").asDouble());
        assertThat(series.keySet()).containsAll(summary.get("results")::fieldNames);
        assertThat(series.get("mean_wake"))
                .startsWith(Double.NaN)
                .endsWith(summary.at("/results/mean_wake/value").asDouble());
        assertThat(shell.list("a/fields"))
                .containsExactly(
                        "step_000000000.vti", "step_000000040.vti", "step_000000080.vti", "step_000000095.vti");
        assertThat(shell.read("a/fields.pvd")).contains("timestep=\"23.75\" file=\"fields/step_000000095.vti\"");
        assertThat(shell.table("a/curves/across.csv")).hasSize(2).containsKey("across");
        assertThat(answer.out()).containsPattern("wake +[-\\d.]+ m/s").doesNotContain("MLUPS");
        assertThat(answer.err()).contains("MLUPS");
    }

    @Test
    void theStoredCaseGivesTheSameRunWithoutItsOriginals() throws IOException {
        Files.writeString(shell.path("part.stl"), GeometryTest.TETRAHEDRON);
        shell.duct("seriesEvery=\"10\"", "", "<physics", """
                <body name="part"><shape xsi:type="lbw:Mesh" file="part.stl" scale="1[m]" origin="(3[m], 2.5[m])"/></body>
                <physics""");
        lbw("run duct.lbm --out a --set U=0.03 --precision float --steps 500 --threads 2")
                .succeeds();
        Files.delete(shell.path("part.stl"));
        Files.move(shell.path("a"), shell.path("moved"));

        lbw("run moved/case.lbm --out b --threads 1").succeeds();
        shell.assertSameRuns("moved", "b");
        assertThat(shell.summary("b").at("/parameters/U/value").asDouble()).isEqualTo(0.03);

        lbw("run moved/case.lbm --out moved --overwrite").succeeds();
        shell.assertSameRuns("b", "moved");
    }

    @Test
    void nothingDependsOnTheLocale() throws IOException {
        String commands = "check duct.lbm;run duct.lbm --out %1$s;export %1$s %1$s.CSV";
        List<String> outputs = new ArrayList<>();
        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("en-US", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                outputs.add(Arrays.stream(commands.formatted(language).split(";"))
                                .map(line -> lbw(line).succeeds().out().replace(language, ""))
                                .collect(Collectors.joining())
                        + shell.read(language + ".CSV"));
                shell.assertSameRuns("en-US", language);
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(outputs).containsOnly(outputs.getFirst());
    }

    @Test
    void aFolderIsNeverOverwrittenUnasked() throws IOException {
        lbw("run duct.lbm --out a").succeeds();
        Files.writeString(shell.path("a/notes.txt"), "mine");
        String series = shell.read("a/series.csv");

        lbw("run duct.lbm --out a --steps 5").fails(2, "already holds a run", "--overwrite");
        lbw("run duct.lbm --out a --overwrite --set nu=0").fails(2, "relaxation time");
        lbw("run duct.lbm --out .").fails(2, "is not empty");
        lbw("run duct.lbm --out duct.lbm --overwrite").fails(2, "is a file");
        assertThat(shell.read("a/series.csv")).isEqualTo(series);
        assertThat(shell.list("")).containsExactly("a", "duct.lbm");

        lbw("run duct.lbm --out a --overwrite --steps 5").succeeds();
        lbw("run duct.lbm --out b --steps 5").succeeds();
        shell.assertSameRuns("b", "a");
        assertThat(shell.list("a/checkpoint")).isEqualTo(shell.list("b/checkpoint"));
        assertThat(shell.read("a/notes.txt")).isEqualTo("mine");
    }

    @Test
    void withoutOutEachRunGetsAFreshFolder() throws IOException {
        lbw("run duct.lbm --steps 0").succeeds();
        assertThat(lbw("run duct.lbm --steps 0").succeeds().err()).contains("duct-002");
        assertThat(shell.list("runs")).containsExactly("duct-001", "duct-002");
    }

    @Test
    void noFieldsKeepsNoState() throws IOException {
        lbw("run duct.lbm --out a --no-fields").succeeds();
        assertThat(shell.list("a")).contains("series.csv").doesNotContain("fields", "fields.pvd", "checkpoint");
        lbw("export a a.csv").fails(2, "--no-fields");
        lbw("resume a --steps 200").fails(2, "--no-fields");
    }

    @Test
    void stepsReplaceTheConvergenceToo() throws IOException {
        shell.duct("<stop steps=\"100\"/>", "<stop><convergence of=\"flux\" tolerance=\"0.5\" every=\"50\"/></stop>");
        lbw("run duct.lbm --out a").succeeds();
        lbw("run duct.lbm --out b --steps 1e3").succeeds();
        assertThat(shell.summary("a").get("status").asText()).isEqualTo("converged");
        assertThat(shell.summary("b").get("steps").asLong())
                .isEqualTo(1000)
                .isGreaterThan(shell.summary("a").get("steps").asLong());
    }

    @Test
    void aRunThatBlowsUpSaysWhereAndStaysReadable() throws IOException {
        shell.duct("name=\"flow\"", "name=\"flow\" acceleration=\"(0, (t > 50[s]) * sin(x/1[m]) * 50[m/s^2])\"");
        lbw("run duct.lbm --out a --steps 5000").fails(3, "diverged", "step", "cell");

        assertThat(shell.summary("a").get("status").asText()).isEqualTo("diverged");
        assertThat(shell.summary("a").get("steps").asLong()).isBetween(200L, 300L);
        assertThat(shell.table("a/series.csv").get("step")).contains(200);
        assertThat(lbw("export a a.png").succeeds().err()).contains("diverged");
        assertThat(lbw("export a a.csv --step 200").succeeds().err()).isEmpty();
        lbw("resume a").fails(2, "diverged");
    }
}
