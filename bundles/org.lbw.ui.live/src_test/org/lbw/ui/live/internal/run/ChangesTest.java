package org.lbw.ui.live.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.model.CaseFactory;
import org.lbw.model.Stroke;
import org.lbw.runs.internal.run.Steering;

class ChangesTest {
    private static Stroke stroke(String points) {
        Stroke stroke = CaseFactory.eINSTANCE.createStroke();
        stroke.setPoints(points);
        return stroke;
    }

    @Test
    void thePiecesOfALineAreJoinedAndLeftUntouched() {
        Changes changes = new Changes();
        Stroke first = stroke("(1, 1) (2, 2)");
        changes.add(new Steering.Draw(first));
        changes.add(new Steering.Draw(stroke("(2, 2) (3, 1)")));
        changes.add(new Steering.Erase(stroke("(3, 1) (4, 4)")));
        assertThat(changes.all()).hasSize(2);
        assertThat(((Stroke) ((Steering.Draw) changes.all().getFirst()).shape()).getPoints())
                .isEqualTo("(1, 1) (2, 2) (3, 1)");
        assertThat(first.getPoints()).isEqualTo("(1, 1) (2, 2)");
    }

    @Test
    void onlyTheLastValueOfAParameterAndNoPokeRemain() {
        Changes changes = new Changes();
        changes.add(new Steering.SetParameter("a", 1));
        changes.add(new Steering.Poke(List.of(1.0), 1, 1));
        changes.add(new Steering.SetParameter("a", 2));
        assertThat(changes.drain()).containsExactly(new Steering.SetParameter("a", 2));
        assertThat(changes.all()).isEmpty();
    }

    @Test
    void aStrokeIsTakenBackWholeAndCanBeDrawnAgainUntilAnotherIs() {
        Changes changes = new Changes();
        changes.add(new Steering.Erase(stroke("(7, 7) (8, 8)")));
        changes.add(new Steering.Draw(stroke("(1, 1) (2, 2)")));
        changes.add(new Steering.Draw(stroke("(2, 2) (3, 1)")));
        changes.add(new Steering.AddProbe("p", List.of(1.0), "x"));
        List<Steering> before = changes.all();
        assertThat(changes.piecesOfLastWall()).isEqualTo(2);

        changes.add(new Steering.Undo(2));
        assertThat(changes.all()).containsExactly(before.getFirst(), before.getLast());
        changes.add(changes.lastUndone().orElseThrow());
        assertThat(changes.all()).isEqualTo(before);
        assertThat(changes.piecesOfLastWall()).isEqualTo(1);

        changes.add(new Steering.Undo(1));
        changes.add(new Steering.Draw(stroke("(5, 5) (6, 6)")));
        assertThat(changes.lastUndone()).isEmpty();
    }
}
