package org.lbw.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lbw.ui.internal.document.Documents.BALL;
import static org.lbw.ui.internal.document.Documents.N;
import static org.lbw.ui.internal.document.Documents.R;
import static org.lbw.ui.internal.document.Documents.UNION;
import static org.lbw.ui.internal.document.Documents.parameters;
import static org.lbw.ui.internal.document.Documents.written;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.lbw.model.Body;
import org.lbw.model.CasePackage;
import org.lbw.model.Sphere;
import org.lbw.model.internal.settings.Settings;

class StructureEditsTest {
    private final ModelDocument document = Documents.open();
    private final StructureEdits edits = new StructureEdits(document);

    private EObject at(Place place) {
        return Objects.requireNonNull(document.at(place));
    }

    @Test
    void duplicatesStandAfterTheirOriginalsWithNewNames() {
        document.select(List.of(R, N));
        edits.duplicate();
        assertThat(parameters(document)).containsExactly("N", "N2", "R", "R2");
        assertThat(edits.selected()).map(Labels::name).containsExactly("N2", "R2");
    }

    @Test
    void pastingFindsTheSlotThatTakesTheObjectAndKeepsTheOrder() {
        document.select(List.of(BALL));
        edits.paste(List.of(at(N), at(R)));
        assertThat(parameters(document)).containsExactly("N", "R", "N2", "R2");
        document.select(List.of(UNION));
        edits.paste(List.of(at(BALL.child("shape", 0))));
        assertThat(at(UNION.child("shape", 1))).isInstanceOf(Sphere.class);
    }

    @Test
    void changingAShapeKeepsWhatTheTwoShare() {
        EObject sphere = at(BALL.child("shape", 0));
        edits.replace(Slot.holding(sphere), sphere, CasePackage.Literals.CYLINDER);
        assertThat(document.text()).contains("xsi:type=\"lbw:Cylinder\" centre=\"(N, N/2)\" radius=\"R\"");
    }

    @Test
    void nothingMovesPastTheEndOrIntoItself() {
        document.select(List.of(N));
        assertThat(edits.canMove(-1)).isFalse();
        edits.move(1);
        assertThat(parameters(document)).containsExactly("R", "N");
        assertThat(document.selection()).containsExactly(R);
        assertThat(edits.canMoveTo(at(UNION), Slot.holding(at(UNION.child("shape", 0)))))
                .isFalse();
    }

    @Test
    void deletingAnObjectWithItsPartDeletesItOnce() {
        document.select(List.of(BALL, BALL.child("shape", 0)));
        edits.delete("Delete");
        assertThat(written(document).getBodies()).map(Body::getName).containsExactly("both");
    }

    @Test
    void anySequenceOfEditsKeepsTextAndModelInStepAndCanBeUndone() {
        Random random = new Random(3);
        EObject root = at(Place.ROOT);
        for (int i = 0; i < 120; i++) {
            List<EObject> all = Settings.everything(root);
            EObject other = all.get(random.nextInt(all.size()));
            document.select(List.of(Place.of(all.get(random.nextInt(all.size())))));
            edit(random, other);
            assertThat(EcoreUtil.equals(written(document), root))
                    .as("after edit %d", i)
                    .isTrue();
        }
        assertThat(document.text()).isNotEqualTo(Documents.TEXT);
        while (document.undoLabel().isPresent()) {
            document.undo();
            assertThat(EcoreUtil.equals(written(document), root)).isTrue();
        }
        assertThat(document.text()).isEqualTo(Documents.TEXT);
    }

    private void edit(Random random, EObject other) {
        List<Slot> slots = Slot.around(document.selection().getFirst(), document);
        Slot slot = slots.get(random.nextInt(Math.min(3, slots.size())));
        List<EClass> types = slot.types();
        switch (random.nextInt(6)) {
            case 0 -> edits.delete("Delete");
            case 1 -> edits.duplicate();
            case 2 -> edits.move(random.nextBoolean() ? 1 : -1);
            case 3 -> edits.paste(List.of(other));
            case 4 -> edits.moveTo(other, slot, 0);
            default -> {
                if (!types.isEmpty()) {
                    edits.add(slot, types.get(random.nextInt(types.size())));
                }
            }
        }
    }
}
