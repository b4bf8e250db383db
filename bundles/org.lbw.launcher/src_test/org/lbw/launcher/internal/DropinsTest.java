package org.lbw.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropinsTest {
    @TempDir
    Path folder;

    private Installation installation;

    @BeforeEach
    void install() throws IOException {
        installation = new Installation(folder.resolve("a, b"), folder.resolve("me@work"));
        Path list = installation.sharedConfiguration().resolve("org.eclipse.equinox.simpleconfigurator/bundles.info");
        Files.createDirectories(list.getParent());
        Files.writeString(list, "#version=1\ninstalled,1.0.0,plugins/my%20own.jar,4,false\n");
        jar("a, b/plugins/my own.jar", "installed");
    }

    @Test
    void takesTheJarsOfTheInstallationAndOfTheUser() throws IOException {
        jar("a, b/dropins/one more.jar", "one;singleton:=true");
        Path own = jar("me@work/dropins/two.JAR", "two");
        Files.writeString(folder.resolve("a, b/dropins/README.txt"), "");
        Dropins dropins = new Dropins(installation);

        assertThat(dropins.references())
                .containsExactly("reference:file:../dropins/one more.jar@4", "reference:file:" + own + "@4");
        assertThat(dropins.faults()).isEmpty();
    }

    @Test
    void namesEachFileThatItLeavesOut() throws IOException {
        jar("a, b/dropins/a-twin.jar", "installed");
        jar("a, b/dropins/b,comma.jar", "comma");
        jar("a, b/dropins/c-plain.jar", null);
        Files.writeString(folder.resolve("a, b/dropins/d-cut.jar"), "PK");
        Files.createDirectory(folder.resolve("a, b/dropins/e-site"));
        jar("a, b/dropins/good.jar", "good");
        Dropins dropins = new Dropins(installation);

        assertThat(dropins.references()).containsExactly("reference:file:../dropins/good.jar@4");
        assertThat(dropins.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("a-twin.jar", "my own.jar"),
                        fault -> assertThat(fault).contains("b,comma.jar", "with a comma"),
                        fault -> assertThat(fault).contains("c-plain.jar", "no OSGi bundle"),
                        fault -> assertThat(fault).contains("d-cut.jar", "cannot be read"),
                        fault -> assertThat(fault).contains("e-site", "no jar"));
    }

    private Path jar(String path, String name) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            String manifest = "Bundle-Version: 1.0.0\n" + (name == null ? "" : "Bundle-SymbolicName: " + name + "\n");
            zip.write(manifest.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }
}
