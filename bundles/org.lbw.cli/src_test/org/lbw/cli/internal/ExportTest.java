package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends ShellTestBase {
    @BeforeEach
    void run() {
        lbw("run duct.lbm --out a").succeeds();
    }

    @Test
    void theTableHasCellCentresInCaseUnitsWithXFastest() throws IOException {
        lbw("export a out/a.csv").succeeds();
        Map<String, double[]> table = shell.table("out/a.csv");

        assertThat(table.keySet()).startsWith("x", "y", "solid", "density", "velocity_x", "velocity_y");
        assertThat(table.get("x")).hasSize(240).startsWith(-0.875, -0.625).endsWith(4.875);
        assertThat(table.get("y")).startsWith(2.125, 2.125).endsWith(4.375);
        assertThat(IntStream.range(0, 240).filter(cell -> table.get("solid")[cell] == 1))
                .containsExactly(100, 101, 124, 125);
        assertThat(table.get("density")[100]).isZero();
        assertThat(table.get("density")[0]).isBetween(1.8, 2.4);
        // The probe lies on the centre of cell (12, 4).
        assertThat(table.get("velocity_x")[4 * 24 + 12])
                .isEqualTo(shell.summary("a").at("/results/wake/value").asDouble());
    }

    @Test
    void aFieldOrComponentCanBeChosen() throws IOException {
        lbw("export a all.csv").succeeds();
        lbw("export a one.csv --field velocity_y").succeeds();
        lbw("export a v.npy --field velocity").succeeds();
        lbw("export a a.vti").succeeds();

        assertThat(shell.table("one.csv")).containsOnlyKeys("x", "y", "solid", "velocity_y");
        assertThat(shell.table("one.csv").get("velocity_y"))
                .isEqualTo(shell.table("all.csv").get("velocity_y"));
        assertThat(Files.readString(shell.path("v.npy"), StandardCharsets.ISO_8859_1))
                .contains("'shape': (10, 24, 2,)");
        assertThat(shell.path("a.vti")).hasSameBinaryContentAs(shell.path("a/fields/step_000000100.vti"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"16", "(16, 8)", "(16, 8, 4)"})
    void everyDimensionGivesAPictureThatFollowsTheState(String size) throws IOException {
        Files.writeString(shell.path("wave.lbm"), """
                <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <domain size="%s" periodic="x"/>
                  <physics xsi:type="fluid:Fluid" name="flow" viscosity="0.1" initialPressure="0.001*sin(pi*x/8)"/>
                </lbw:Case>
                """.formatted(size));
        lbw("run wave.lbm --out b --steps 5").succeeds();
        List<Long> colours = new ArrayList<>();
        for (String field : List.of("solid", "pressure", "velocity")) {
            lbw("export b b.png --field " + field).succeeds();
            BufferedImage image = ImageIO.read(shell.path("b.png").toFile());
            colours.add(
                    Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                            .asLongStream()
                            .sum());
        }
        assertThat(colours).doesNotHaveDuplicates();
    }

    @Test
    void whatCannotBeExportedIsRefused() throws IOException {
        String series = shell.read("a/series.csv");
        lbw("export a a.xls").fails(2, "a.xls", ".csv", ".png");
        lbw("export a a.csv --field velocty").fails(2, "Did you mean 'velocity'?");
        lbw("export a a.csv --step 45").fails(2, "step 40");
        lbw("export a a/series.csv").fails(2, "part of the run");
        lbw("export a duct.lbm/a.csv").fails(2, "cannot write", "duct.lbm");
        lbw("export b a.csv").fails(2, "no such folder");
        lbw("export . a.csv").fails(2, "not a run folder");
        assertThat(shell.read("a/series.csv")).isEqualTo(series);

        Files.writeString(shell.path("a/fields/step_000000100.vti"), "");
        lbw("export a a.csv").fails(2, "step_000000100.vti");
        Files.writeString(
                shell.path("a/summary.json"), shell.read("a/summary.json").replace("\"format\": 1", "\"format\": 2"));
        lbw("export a a.csv").fails(2, "summary.json", "newer");
        Files.writeString(shell.path("a/summary.json"), "{\"format\": 1, ");
        Files.delete(shell.path("a/checkpoint/step_000000100.ckpt"));
        lbw("export a a.csv").fails(2, "summary.json", "damaged");
        assertThat(shell.list("")).containsExactly("a", "duct.lbm");
    }
}
