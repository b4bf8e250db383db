package org.lbw.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessBundlesTest {
    @TempDir
    Path home;

    @Test
    void leavesOutWindowsAndUpdatesButKeepsOtherPeoplesPlugins() throws IOException {
        install(
                "org.eclipse.core.runtime",
                "org.eclipse.swt",
                "org.eclipse.equinox.p2.core",
                "org.lbw.ui.live",
                "org.lbw.runs",
                "org.example.waves",
                "picocli");

        assertThat(names())
                .containsExactly(
                        "org.eclipse.core.runtime.jar", "org.lbw.runs.jar", "org.example.waves.jar", "picocli.jar");
    }

    private void install(String... bundles) throws IOException {
        Files.createDirectory(home.resolve("plugins"));
        StringBuilder lines = new StringBuilder();
        for (String bundle : bundles) {
            Files.createFile(home.resolve("plugins/" + bundle + ".jar"));
            lines.append(bundle + ",1,plugins/" + bundle + ".jar,4,false\n");
        }
        list(lines.toString());
    }

    private void list(String lines) throws IOException {
        Path folder = Files.createDirectories(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator"));
        Files.writeString(folder.resolve("bundles.info"), lines);
    }

    private List<String> names() throws IOException {
        return HeadlessBundles.of(new Installation(home, home.resolve("user"))).stream()
                .map(path -> path.getFileName().toString())
                .toList();
    }
}
