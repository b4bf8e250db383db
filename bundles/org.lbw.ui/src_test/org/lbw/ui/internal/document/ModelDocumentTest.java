package org.lbw.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lbw.ui.internal.document.Documents.N;
import static org.lbw.ui.internal.document.Documents.R;
import static org.lbw.ui.internal.document.Documents.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lbw.model.Parameter;

class ModelDocumentTest {
    private final ModelDocument document = Documents.open();
    private final AttributeEdits edits = new AttributeEdits(document);

    @Test
    void anEditKeepsCommentsAndItsUndoRestoresTheTextToTheLetter() {
        edits.set(N.with("value"), "40", null);
        assertThat(document.text()).contains("value=\"40\"", "<!-- cells across -->");
        document.undo();
        assertThat(document.text()).isEqualTo(TEXT);
        document.redo();
        assertThat(document.text()).contains("value=\"40\"");
    }

    @Test
    void keystrokesInOneFieldAreOneStep() {
        Object burst = new Object();
        List.of("4", "40", "400").forEach(typed -> edits.set(N.with("value"), typed, burst));
        edits.set(R.with("value"), "3", new Object());
        document.undo();
        assertThat(document.text()).contains("value=\"400\"", "N/5");
        document.undo();
        assertThat(document.text()).isEqualTo(TEXT);
        assertThat(document.undoLabel()).isEmpty();
    }

    @Test
    void usesFollowANameThatIsTypedThroughAnotherAndThroughNothing() {
        Object burst = new Object();
        List.of("", "R", "Res").forEach(typed -> edits.set(N.with("name"), typed, burst));
        assertThat(document.text()).contains("(3*Res, Res)", "\"Res/5\"", "radius=\"R\"");
    }

    @Test
    void aValueOfTheWrongTypeChangesNothing() {
        Object burst = new Object();
        edits.set(Place.ROOT.with("seed"), "7", burst);
        assertThatThrownBy(() -> edits.set(Place.ROOT.with("seed"), "7x", burst))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(Documents.written(document).getSeed()).isEqualTo(7);
    }

    @Test
    void aTextThatCannotBeReadHasNoModelAndIsLeftAlone() {
        String unknown = TEXT.replace("<domain", "<novelty a=\"1\"/><domain");
        document.replaceText("Typing", unknown);
        assertThat(document.root()).isNull();
        assertThat(document.refusals().getFirst().line()).isEqualTo(6);
        edits.set(N.with("value"), "40", null);
        new StructureEdits(document).delete("Delete");
        assertThat(document.text()).isEqualTo(unknown);
    }

    @Test
    void textAndModelEditsShareOneHistory() {
        edits.set(N.with("value"), "40", null);
        document.replaceText("Typing", document.text().replace("N/5", "N/4"));
        edits.set(N.with("value"), "60", null);
        String last = document.text();
        assertThat(last).contains("N/4", "\"60\"");
        IntStream.range(0, 3).forEach(i -> document.undo());
        assertThat(document.text()).isEqualTo(TEXT);
        assertThat(((Parameter) Objects.requireNonNull(document.at(N))).getValue())
                .isEqualTo("20");
        IntStream.range(0, 3).forEach(i -> document.redo());
        assertThat(document.text()).isEqualTo(last);
    }

    @Test
    void theAnalysisOfAnOlderTextIsDroppedAndItsFixesDoNotApply() {
        Analysis old = document.dialect().analyse(TEXT, document.file());
        document.accept(old);
        assertThat(old.values()).containsEntry(R.with("value"), "4");
        edits.set(N.with("value"), "40", null);
        document.accept(old);
        assertThat(document.isAnalysed()).isFalse();
        edits.apply(new Finding.Fix("Stale", Map.of(R.with("value"), "1"), ""));
        assertThat(document.text()).contains("N/5");
    }
}
