package org.lbw.ui.runs.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lbw.render.internal.figure.Graph;
import org.lbw.ui.live.internal.plot.GraphPane;
import org.lbw.ui.runs.internal.Samples;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.Variable;

class ResultCurvesTest {
    private static final Variable HEIGHT = new Variable(Variable.Kind.RESULT, "height", "m");
    private static final List<RunEntry> RUNS = List.of(
            Samples.entry("a", 4, "T", "2", "shape", "square"),
            Samples.entry("b", 1, "T", "1", "shape", "square"),
            Samples.entry("c", 2, "T", "1", "shape", "square"),
            Samples.entry("d", 7, "T", "1", "shape", "circle"),
            Samples.entry("e", Double.NaN, "T", "2", "shape", "circle"));

    @Test
    void eachValueHasDotsAndALineThroughTheirMeans() {
        List<Graph.Line> lines = new ResultCurves(parameter("T"), HEIGHT, Optional.of(parameter("shape")))
                .of(RUNS)
                .lines();
        assertThat(lines)
                .extracting(Graph.Line::label, Graph.Line::colour)
                .containsExactly(tuple("shape = circle", 0), tuple("", 1), tuple("shape = square", 1));
        assertThat(lines.get(0).y()).containsExactly(7);
        assertThat(lines.get(1).x()).containsExactly(1, 2);
        assertThat(lines.get(1).y()).containsExactly(1.5, 4);
        assertThat(lines.get(2).y()).containsExactly(1, 2, 4);
    }

    @Test
    void namesAlongTheAxisAreCounted() {
        GraphPane.Content content = new ResultCurves(parameter("shape"), HEIGHT, Optional.empty()).of(RUNS);
        assertThat(content.across()).isEqualTo("shape: 1 square, 2 circle");
        assertThat(content.lines())
                .singleElement()
                .satisfies(dots -> assertThat(dots.x()).containsExactly(1, 1, 1, 2));
    }

    private static Variable parameter(String name) {
        return new Variable(Variable.Kind.PARAMETER, name, "");
    }
}
