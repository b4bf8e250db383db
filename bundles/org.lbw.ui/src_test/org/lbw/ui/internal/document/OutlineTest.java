package org.lbw.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lbw.ui.internal.document.Documents.TEXT;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.lbw.model.internal.settings.Settings;

class OutlineTest {
    private static String textOf(Outline.Span span) {
        return TEXT.substring(span.start(), span.end());
    }

    @Test
    void placesInTheModelAreFoundInTheText() {
        Outline outline = new Outline(TEXT);
        for (EObject object : Settings.everything(Documents.written(Documents.open()))) {
            Place place = Place.of(object);
            assertThat(outline.placeAt(outline.element(place).orElseThrow().start() + 1))
                    .isEqualTo(place);
        }
        assertThat(outline.mark(Documents.R.with("value")).map(OutlineTest::textOf))
                .contains("value=\"N/5\"");
        assertThat(outline.line(new Finding(true, "", Documents.BALL.with("solid"), 0, List.of())))
                .isEqualTo(7);
    }

    @Test
    void markupInCommentsAndValuesIsNotTakenForElements() {
        Outline outline = new Outline("<a><!-- <b/> --><b when=\"x > 1\" c='/>'/><b/></a>");
        assertThat(outline.element(Place.ROOT.child("b", 0))).contains(new Outline.Span(16, 40));
        assertThat(outline.element(Place.ROOT.child("b", 2))).isEmpty();
    }

    @Test
    void everyHalfTypedTextGivesTokensInOrder() {
        for (int end = 0; end < TEXT.length(); end++) {
            assertThat(new Outline(TEXT.substring(0, end)).tokens())
                    .flatMap(token -> List.of(token.span().start(), token.span().end()))
                    .isSorted();
        }
    }
}
