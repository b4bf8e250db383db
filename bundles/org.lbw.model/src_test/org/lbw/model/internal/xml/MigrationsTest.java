package org.lbw.model.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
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
}
