package org.lbw.sdk.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no installation; releng/round-trip builds the template and runs it. */
class SourcesTest {
    @TempDir
    Path folder;

    @Test
    void theTemplateIsUnder150LinesAndOverwritesNothing() throws IOException {
        Template template = new Template("edu.uni.Gray_Scott");
        template.writeTo(folder);
        long lines = 0;
        for (Path file : Folders.files(folder, "")) {
            lines += Files.readAllLines(file).size();
        }

        assertThat(lines).isLessThan(150);
        assertThat(folder.resolve("src/edu/uni/grayscott/GrayScottPhysics.java"))
                .exists();
        assertThat(BundleFile.ofSources(folder).name()).isEqualTo("edu.uni.grayscott");
        assertThatThrownBy(() -> template.writeTo(folder)).hasMessageContaining("no empty folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "../up", "3d", "class", "expr", "test", "lbw", "org.lbw.mine", "süß"})
    void refusesNamesThatWouldNotBuild(String name) {
        assertThatThrownBy(() -> new Template(name)).hasMessageContaining("cannot be the name");
    }

    @Test
    void aPluginSeesTheApiOfWhatItRequiresAndOfWhatThatReexports() throws IOException {
        List<BundleFile> installed = List.of(
                bundle("a", "Export-Package: a,a.internal;x-friends:=b\nRequire-Bundle: b;visibility:=reexport,c"),
                bundle("b", "Export-Package: b.api"),
                bundle("c", "Export-Package: c"));

        assertThat(new Visible(bundle("mine", "Require-Bundle: a"), installed).classPath())
                .containsExactly(folder.resolve("a") + "[+a/*:-**/*]", folder.resolve("b") + "[+b/api/*:-**/*]");
        assertThatThrownBy(() -> new Visible(bundle("other", "Import-Package: a.internal"), installed))
                .hasMessageContaining("needs the package a.internal");
    }

    @Test
    void readsAManifestAsAnEditorSavesIt() throws IOException {
        Folders.write(
                folder.resolve("META-INF/MANIFEST.MF"),
                "\uFEFFBundle-SymbolicName: a \r\n\r\nRequire-Bundle: b,\r\n c");

        assertThat(BundleFile.ofSources(folder).text("Require-Bundle", "")).isEqualTo("b,c");
    }

    @Test
    void namesTheLineOfAMissingClass() throws IOException {
        Path file = Files.writeString(folder.resolve("plugin.xml"), "<plugin>\n<physics class='a.B'/></plugin>");

        assertThatThrownBy(() -> PluginXml.check(file, folder))
                .hasMessageContaining("plugin.xml:2: the plugin has no class a.B");
    }

    private BundleFile bundle(String name, String headers) throws IOException {
        Folders.write(folder.resolve(name + "/META-INF/MANIFEST.MF"), "Bundle-SymbolicName: " + name + "\n" + headers);
        return BundleFile.ofSources(folder.resolve(name));
    }
}
