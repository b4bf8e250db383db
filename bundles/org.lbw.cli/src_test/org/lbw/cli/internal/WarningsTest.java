package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WarningsTest extends ShellTestBase {
    @BeforeEach
    void writeARod() throws IOException {
        Files.writeString(shell.path("rod.lbm"), """
                <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:diffusion="urn:lbw:diffusion:1"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <parameter name="D" value="0.1" max="0.2"/>
                  <parameter name="last" value="50000"/>
                  <domain size="12"/>
                  <physics xsi:type="diffusion:Diffusion" name="heat" diffusivity="D">
                    <condition xsi:type="diffusion:FixedValue" on="xmin" value="1"/>
                  </physics>
                  <measure xsi:type="lbw:Probe" name="far" at="11" value="value"/>
                  <measure xsi:type="lbw:Statistic" name="pitch" kind="frequency" of="far" after="1e9"/>
                  <stop steps="last"><convergence of="far"/></stop>
                </lbw:Case>
                """);
    }

    @Test
    void aSoundCasePassesStrictlyAndSaysWhyAResultIsMissing() throws IOException {
        lbw("check rod.lbm --strict").succeeds();
        assertThat(lbw("run rod.lbm --strict --out run").succeeds().out()).containsPattern("pitch +none: .*'after'");
        assertThat(shell.summary("run").get("warnings").toString()).isEqualTo("[]");
        assertThat(shell.summary("run").at("/results/pitch/reason").asText()).contains("'after'");
    }

    @Test
    void theWarningsOfTheCheckAndOfTheRunAreKeptAndFailOnlyAStrictCommand() throws IOException {
        lbw("check rod.lbm --set D=0.25").succeeds();
        lbw("check rod.lbm --set D=0.25 --strict").fails(1, "above its max");
        lbw("run rod.lbm --set D=0.25 --set last=600 --out lenient").succeeds();
        lbw("run rod.lbm --set D=0.25 --set last=600 --out run --strict").fails(1, "above its max", "not converged");
        JsonNode summary = shell.summary("run");
        assertThat(summary.get("status").asText()).isEqualTo("finished");
        assertThat(summary.get("warnings").findValuesAsText("kind")).containsExactly("parameter-range", "convergence");
        assertThat(summary.at("/warnings/1/message").asText()).contains("rod.lbm:11: 'far' had not", "\nLet it run");
        assertThat(shell.read("run/log.txt")).contains("above its max", "not converged");
        lbw("resume run --strict").fails(1, "not converged");
        lbw("resume run --steps 700 --strict").fails(1, "above its max");
    }

    @Test
    void aStudyMarksTheRunsThatAreInDoubt() throws IOException {
        String study = "study rod.lbm --vary last=600,50000 --no-fields --out study";
        assertThat(lbw(study).succeeds().out()).containsOnlyOnce("warnings: convergence");
        lbw(study + " --strict").fails(1, "1 run");
        assertThat(shell.read("study/results.csv").lines().map(row -> row.substring(row.lastIndexOf(',') + 1)))
                .containsExactly("warnings", "convergence", "");
        assertThat(shell.read("study/results.csv")).contains("no pitch: ");
        assertThat(shell.read("study/report.html")).containsOnlyOnce("had not converged");
    }
}
