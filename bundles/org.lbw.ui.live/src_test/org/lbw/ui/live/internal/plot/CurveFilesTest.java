package org.lbw.ui.live.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Graph;

class CurveFilesTest {
    @TempDir
    Path folder;

    private List<Graph.Line> read(String text) throws IOException {
        return CurveFiles.read(Files.writeString(folder.resolve("table.csv"), text));
    }

    @Test
    void commonLayoutsAreRead() throws IOException {
        for (String text : List.of(
                "y,u\n0,1\n0.5,-2e-1\n",
                "\uFEFF# note\r\ny;u\r\n0;1\r\n\r\n.5;-0.2\r\n",
                "  0   1\n 0.5 -0.2",
                "0\t1\n0.5\t-0.2\n")) {
            assertThat(read(text)).singleElement().satisfies(line -> {
                assertThat(line.x()).containsExactly(0, 0.5);
                assertThat(line.y()).containsExactly(1, -0.2);
            });
        }
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("y,u\n0,1\n1,fast\n"))
                .hasMessageContaining("table.csv:3: 'fast' is not a number");
        assertThatThrownBy(() -> read("")).hasMessageContaining("holds no curve");
        assertThatThrownBy(() -> read("a,\"b\n1,2"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not a CSV file");
    }

    @Test
    void whatIsWrittenReadsBackToTheSameBitsAndHoldsNoFormula() throws IOException {
        Graph.Line first =
                new Graph.Line("=a, b", new double[] {0, 0.1}, new double[] {Math.PI, 1e-300}, Graph.Style.SOLID, 0);
        Graph.Line second = new Graph.Line("c", new double[] {0.05}, new double[] {-1}, Graph.Style.DOTS, 1);
        Path file = folder.resolve("out.csv");
        CurveFiles.write(
                new Graph(
                        new Graph.Scale("t", new ValueRange(0, 1), false),
                        new Graph.Scale("", new ValueRange(0, 1), false),
                        List.of(first, second)),
                file);
        List<Graph.Line> back = CurveFiles.read(file);
        assertThat(back).extracting(Graph.Line::label).containsExactly("'=a, b", "c");
        assertThat(back.getFirst().y()).isEqualTo(first.y());
        assertThat(back.getLast().x()).isEqualTo(second.x());
    }
}
