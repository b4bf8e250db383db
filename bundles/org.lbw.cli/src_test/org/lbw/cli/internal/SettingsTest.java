package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.xml.Packages;

class SettingsTest extends ShellTestBase {
    @Test
    void theReferenceIsUpToDate() throws IOException {
        assertThat(Files.readString(Path.of("../../docs/settings.md")))
                .withFailMessage("docs/settings.md is stale. Run: ./lbw settings > docs/settings.md")
                .isEqualTo(lbw("settings").succeeds().out());
    }

    /** Inside OSGi the platform's own models are registered too, and are none of ours. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theInstalledCommandWritesTheSame() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("lbw.product"), "lbw").toString(), "settings");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        byte[] page = builder.redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .getInputStream()
                .readAllBytes();
        assertThat(new String(page, StandardCharsets.UTF_8))
                .isEqualTo(lbw("settings").out());
    }

    @Test
    void everyElementAndSettingHasItsLineOfHelp() {
        List<String> lacking = new ArrayList<>();
        for (EClass type : Packages.concreteClasses()) {
            Stream.concat(Stream.of(type), type.getEAllStructuralFeatures().stream())
                    .filter(part -> !Settings.help(part).endsWith("."))
                    .forEach(part -> lacking.add(type.getName() + "." + part.getName()));
        }
        assertThat(lacking).isEmpty();
    }

    @Test
    void oneModelCanBeAskedFor() {
        assertThat(lbw("settings lbw").succeeds().out())
                .contains("### lbw:Sphere", "| **`radius`** | number, in `m`, > 0 |  | The radius. |")
                .doesNotContain("### fluid:");
        lbw("settings fluids").fails(2, "Did you mean 'fluid'?");
    }
}
