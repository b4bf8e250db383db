package org.lbw.runs.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.model.problem.InputException;

class TextTableTest {
    @TempDir
    Path folder;

    private List<List<String>> read(byte[] bytes) throws IOException {
        TextTable table = TextTable.read(Files.write(folder.resolve("t.csv"), bytes), cells ->
                (int) cells.stream().filter(Set.of("a", "é")::contains).count());
        return table.rows().stream()
                .map(row -> IntStream.range(0, row.cells().size())
                        .mapToObj(i -> table.value(row, i))
                        .toList())
                .toList();
    }

    private List<List<String>> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void everyWayOfSavingGivesTheSameCells() throws IOException {
        for (String text : List.of(
                "a,é\n0.5,1.250\n-2e-3,7\n",
                "a;é\r\n0,5;1,250\r\n-2e-3;7",
                "sep=;\r\"a\";\"é\"\r0.5;1.250\r;\r\r-2e-3;7\r",
                "My runs, in May\n\na\té\n0,5\t1,250\n# later\n-2e-3\t7\n",
                "a, é\n\"0,5\", \"1,250\"\n -2e-3 ,7\u00A0\n",
                "a    é\n0.5  1.250\n-2e-3 7\n")) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
                assertThat(read(text.getBytes(Charset.forName(encoding))))
                        .as(encoding + ": " + text)
                        .containsExactly(List.of("a", "é"), List.of("0.5", "1.250"), List.of("-2e-3", "7"));
            }
        }
        assertThat(read("\uFEFFa\n0,5\n")).containsExactly(List.of("a"), List.of("0.5"));
    }

    @Test
    void aNumberThatMayBeEitherOfTwoIsRefusedWithItsLine() {
        Map.of(
                        "a;é\n\n2;1,500\n",
                        "t.csv:3: '1,500' may mean 1.5 or 1500",
                        "a;é\n0,5;1.500\n",
                        "t.csv:2: '1.500' may mean 1.5 or 1500",
                        "a,é\n0.5,\"1,500\"",
                        "t.csv:2: '1,500' may mean",
                        "a;é\n1;1.234,5\n",
                        "t.csv:2: '1.234,5' has marks",
                        "a,é\n1,(0.25)\n",
                        "t.csv:2: '(0.25)' may be a negative number",
                        "PK\3\4\0\0\0",
                        "not a text file")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
