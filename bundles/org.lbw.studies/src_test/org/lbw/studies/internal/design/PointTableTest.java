package org.lbw.studies.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.studies.internal.Studies;

class PointTableTest {
    private static final int ROUNDS = Integer.getInteger("lbw.fuzz.rounds", 80);

    @TempDir
    Path folder;

    private Design design(String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table);
        return Studies.design(folder, "<Table file='t.csv'/>");
    }

    private static List<String> points(Design design) {
        return design.points().stream()
                .map(point -> String.join("|", point.values()))
                .toList();
    }

    @Test
    void whatProgramsWriteGivesTheSamePoints() throws IOException {
        for (String table : List.of(
                ",N,U\n0,8,0.01\n1,12,0.02\n",
                "index,N,U\n0,8,0.01\n1,12,0.02\n",
                "\"\";\"N\";\"U\"\n\"a\";8;0,01\n\"b\";12;0,02\n",
                "\"N\",\"U\"\n\"1\",8,0.01\n\"2\",12,0.02\n",
                "    N     U\n0   8  0.01\n1  12  0.02\n",
                "# N is the size\n# N U\n8 0.01\n12 0.02\n",
                "#N,U\n8,0.01\n12,0.02\n",
                "#,N,U\n1,8,0.01\n2,12,0.02\n",
                "# why,N,U\nfirst try,8,0.01\n\"second,\ntry\",12,0.02\n",
                "# N,U,a\nN,U,Remarks\n[-],-\n8,0.01,slow\n12,0.02\n",
                "\uFEFFsep=;\r\nＮ;U\r\n８;0,01\r\n12;0,02\r\n")) {
            Design design = design(table);
            assertThat(design.names()).as(table).containsExactly("N", "U");
            assertThat(points(design)).as(table).containsExactly("8|0.01", "12|0.02");
            assertThat(design.notes()).as(table).isEmpty();
        }
    }

    @Test
    void aCellIsReadAsItsSettingNeeds() throws IOException {
        assertThat(
                        points(
                                design(
                                        "a;flow.incompressible;case.seed;case.title\n12,5 %;FALSCH;7,0;1,5\nVRAI;1;1.000.000;2026-01-02\n1/4;T;1e1;NA\n")))
                .containsExactly("12.5[%]|false|7|1,5", "1|true|1000000|2026-01-02", "1/4|true|10|NA");
    }

    @Test
    void aRowThatARunWouldRefuseStaysAndHasItsReason() throws IOException {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("1,BGK,8", "");
        List.of("#DIV/0!", "#NV", "#ИМЯ?").forEach(cell -> rows.put(cell + ",BGK,8", "error value"));
        List.of("2026-01-02", "01/02/2026", "1/2/26", "2.1.2026", "10-20", "12:30")
                .forEach(cell -> rows.put(cell + ",BGK,8", "a date"));
        List.of("NaN", "NA", "<NA>").forEach(cell -> rows.put(cell + ",BGK,8", "a missing value"));
        rows.putAll(Map.of(
                "1,TRT.,8",
                "Did you mean 'TRT'?",
                "1,BGK,-8",
                "size",
                "1,BGK,1e9",
                "memory",
                "10 - 20,BGK,8",
                "",
                "1/2,BGK,8",
                ""));
        Design design = design("a,flow.collision,N\n" + String.join("\n", rows.keySet()));
        assertThat(design.points())
                .zipSatisfy(
                        rows.values(),
                        (point, reason) -> assertThat(Refusals.of(design, point).orElse(""))
                                .as("%s", point)
                                .contains(reason)
                                .matches(text -> text.isEmpty() == reason.isEmpty()));
    }

    @Test
    void whatOnlyTheGeometryShowsIsFoundToo() throws IOException {
        Files.writeString(
                folder.resolve("wave.lbm"),
                Studies.CASE.replace(
                        "<physics",
                        "<body name='b'><shape xsi:type='lbw:Box' from='(-1, -1)' to='(a, 9)'/></body><physics"));
        Design design = design("a\n2\n20\n");
        assertThat(Refusals.of(design, design.points().getFirst())).isEmpty();
        assertThat(Refusals.of(design, design.points().getLast()).orElseThrow()).contains("open");
    }

    @Test
    void noRowOrColumnIsLostWithoutAWord() throws IOException {
        Map<String, String> notes = Map.of(
                "# run,N\n#1,12\nsecond,8\n", "t.csv:2: warning: this line looks like a row",
                "12,TRT\nN,flow.collision\n8,BGK\n", "t.csv:1: warning: this line looks like a row, but stands above",
                "# why,N\n\"first,12\nsecond\",8\n", "a quote that runs on",
                "# pressure,N\n0.5,8\n", "passed over as remarks",
                "# why,N\nTotal,8\n", "is run like the others");
        for (Map.Entry<String, String> note : notes.entrySet()) {
            assertThat(design(note.getKey()).notes())
                    .as(note.getKey())
                    .singleElement()
                    .asString()
                    .contains(note.getValue());
        }
        Map.of(
                        "N,U\n1,0,01\n2,0,02\n", "'01' stands under no name",
                        ",N\n0.5,8\n", "'0.5' stands under no name",
                        "# flow.viscosty,N\n0.5,8\n", "Did you mean 'flow.viscosity'?",
                        "N,U\n8,0.01\nU,N\n0.02,12\n", "t.csv:3: this is a second header",
                        "N\n8\n\"\"\n", "t.csv:3: there is no value for N",
                        "a [%]\n5[%]\n", "Give the unit in one place")
                .forEach((table, message) ->
                        assertThatThrownBy(() -> design(table)).as(table).hasMessageContaining(message));
    }

    @Test
    void aDamagedTableGivesPointsOrAnExplanation() throws IOException {
        byte[] whole =
                "# why,N,U [%],case.seed\n\"a, b\",8,\"1,5\",1.0\n#N/A,12,2%,2\n".getBytes(StandardCharsets.UTF_8);
        String marks = ",;\t \n\"#%.-e()[]09";
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = whole.clone();
            for (int left = random.nextInt(3); left >= 0; left--) {
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextInt(4) == 0 ? random.nextInt() : marks.charAt(random.nextInt(marks.length())));
            }
            Files.write(folder.resolve("t.csv"), bytes);
            StudyCheck check = Studies.check(folder, "", "<Table file='t.csv'/>");
            assertThat(check.problems()).allMatch(problem -> !problem.remedy().isBlank());
            read += check.design().isPresent() ? 1 : 0;
        }
        assertThat(read).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }
}
