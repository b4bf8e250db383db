package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands in a folder, as a user would. */
record Shell(Path folder) {
    /** 24 × 10 cells in SI around a post, with a value of every sort that a run has to carry on. */
    static final String DUCT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <lbw:Case xmlns:lbw="urn:lbw:case:1" xmlns:fluid="urn:lbw:fluid:1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" title="Duct &lt;1&gt;" units="SI" seed="7">
              <parameter name="U" value="0.05[m/s]" steerable="true" min="0" max="0.1"/>
              <parameter name="nu" value="0.025[m^2/s]"/>
              <domain size="(6[m], 2.5[m])" origin="(-1[m], 2[m])" cellSize="0.25[m]" timeStep="0.25[s]"/>
              <body name="post">
                <shape xsi:type="lbw:Box" from="(0[m], 3[m])" to="(0.5[m], 3.5[m])"/>
              </body>
              <physics xsi:type="fluid:Fluid" name="flow" viscosity="nu" density="2[kg/m^3]">
                <condition xsi:type="fluid:Inflow" on="xmin" velocity="(U, 0)"/>
                <condition xsi:type="fluid:Pressure" on="xmax" pressure="0"/>
                <condition xsi:type="fluid:Wall" on="ymin ymax post"/>
              </physics>
              <field xsi:type="lbw:AveragedField" name="mean_pressure" value="pressure"/>
              <measure xsi:type="lbw:Probe" name="wake" at="(2.125[m], 3.125[m])" value="velocity_x"/>
              <measure xsi:type="lbw:Statistic" name="mean_wake" kind="mean" of="wake"/>
              <measure xsi:type="lbw:Aggregate" name="flux" kind="mean" value="velocity_x"/>
              <measure xsi:type="lbw:Profile" name="across" from="(3[m], 2[m])" to="(3[m], 4.5[m])" value="velocity_x"/>
              <output seriesEvery="10" framesEvery="40" show="vorticity"/>
              <stop steps="100"/>
            </lbw:Case>
            """;

    record Answer(int status, String out, String err) {
        Answer succeeds() {
            assertThat(status).as(err).isZero();
            return this;
        }

        /** Checks the status, that the message has these parts, and that it is no stack trace. */
        Answer fails(int expected, String... parts) {
            assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
            assertThat(status).as(err).isEqualTo(expected);
            return this;
        }
    }

    /** The arguments are separated by spaces. */
    Answer lbw(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                Main.execute(new Terminal(new PrintWriter(out), new PrintWriter(err), false, folder), line.split(" "));
        return new Answer(status, out.toString(), err.toString());
    }

    /**
     * Starts a process of its own, whose output goes to {@code process.txt}.
     *
     * @param prelude shell commands to run first
     */
    Process spawn(String prelude, String line) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                prelude + "\nexec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                classPath(),
                Main.class.getName()));
        command.addAll(List.of(line.split(" ")));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(path("process.txt").toFile())
                .start();
    }

    private static String classPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes {@code duct.lbm}, with each of some pairs of texts replaced by its partner. */
    void duct(String... replacements) throws IOException {
        String text = DUCT;
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        Files.writeString(path("duct.lbm"), text);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    List<String> list(String name) throws IOException {
        try (Stream<Path> files = Files.list(path(name))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    JsonNode summary(String run) throws IOException {
        return new ObjectMapper().readTree(read(run + "/summary.json"));
    }

    /** The columns of a table of numbers, by name. */
    Map<String, double[]> table(String name) throws IOException {
        List<String[]> rows = read(name).lines().map(row -> row.split(",", -1)).toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        assertThat(rows).allMatch(row -> row.length == rows.getFirst().length);
        for (String heading : rows.getFirst()) {
            int index = columns.size();
            columns.put(
                    heading,
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[index]))
                            .toArray());
        }
        return columns;
    }

    /** Checks that two runs have the same series, frames, curves and results, bit for bit. */
    void assertSameRuns(String first, String second) throws IOException {
        assertThat(list(second + "/fields")).isEqualTo(list(first + "/fields"));
        List<String> names = new ArrayList<>(List.of("series.csv", "fields.pvd", "curves/across.csv"));
        list(first + "/fields").forEach(frame -> names.add("fields/" + frame));
        for (String name : names) {
            assertThat(Files.mismatch(path(first).resolve(name), path(second).resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
        for (String member : List.of("status", "steps", "results")) {
            assertThat(summary(second).get(member)).isEqualTo(summary(first).get(member));
        }
    }
}
