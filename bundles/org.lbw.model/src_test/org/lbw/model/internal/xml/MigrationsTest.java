package org.lbw.model.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.testing.Cases;

class MigrationsTest {
    @Test
    void stepsRunInOrderUpToTheInstalledVersion() {
        String old = Cases.text("", "<physics xsi:type=\"heat:Heat\" name=\"heat\" k=\"3\"/>")
                .replace("heat:2", "heat:0");
        Migrations migrations = new Migrations(
                Map.of("urn:test:heat:1", renaming("kappa", "diffusivity"), "urn:test:heat:0", renaming("k", "kappa")));
        Case root = (Case) ModelReader.read(old, CasePackage.Literals.CASE, "a.lbm", null, migrations);
        assertThat(root.getPhysics().getFirst().eGet(Cases.DIFFUSIVITY)).isEqualTo("3");
        assertThatThrownBy(() -> Cases.parse(old)).hasMessageContaining("cannot be converted");
    }

    private static Consumer<Element> renaming(String from, String to) {
        return root -> root.children.forEach(
                child -> child.attributes.put(to, Objects.requireNonNull(child.attributes.remove(from))));
    }

    @Test
    void aPluginDeclaresWhatItReadsAndWhatItRenamed() {
        String old = Cases.text("", "<physics xsi:type=\"heat:Warmth\" name=\"heat\" kappa=\"3\"/>")
                .replace("heat:2", "heat:1");
        Map<EModelElement, List<String>> notes = Map.of(
                Cases.HEAT.getEPackage(),
                List.of("reads", "1"),
                Cases.HEAT,
                List.of("was", "Warmth"),
                Cases.DIFFUSIVITY,
                List.of("was", "k kappa"));
        notes.forEach((element, note) -> EcoreUtil.setAnnotation(element, Settings.SOURCE, note.get(0), note.get(1)));
        try {
            assertThat(CaseFiles.text(Cases.parse(old))).contains("urn:test:heat:2", "heat:Heat", "diffusivity=\"3\"");
            assertThatThrownBy(() -> Cases.parse(old.replace("heat:1", "heat:0")))
                    .hasMessageContaining("cannot be converted");
            assertThatThrownBy(() -> Cases.parse(old.replace("heat:1", "heat:3")))
                    .hasMessageContaining("newer");
            assertThatThrownBy(() -> Cases.parse(old.replace("kappa", "diffusivity=\"1\" kappa")))
                    .hasMessageContaining("an old name");
        } finally {
            notes.forEach((element, note) -> EcoreUtil.setAnnotation(element, Settings.SOURCE, note.get(0), null));
        }
    }
}
