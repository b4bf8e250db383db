package org.lbw.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The bundles in the dropins folders, for the command line and the workbench alike. p2's own reconciler is not used:
 * it leaves out a broken bundle without a word, and only the workbench runs it.
 */
final class Dropins {
    private final Installation installation;
    private final Map<Path, String> names = new LinkedHashMap<>();
    private final Map<String, Path> byNameAndVersion = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    Dropins(Installation installation) throws IOException {
        this.installation = installation;
        installation
                .bundles()
                .forEach(entry -> byNameAndVersion.put(entry.name() + " " + entry.version(), entry.file()));
        for (Path folder : installation.dropinFolders()) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.sorted().forEach(this::add);
                } catch (IOException unreadable) {
                    faults.add("the plugins in " + folder + " are left out: the folder cannot be read");
                }
            }
        }
    }

    /** Entries for {@code osgi.bundles}. The start level keeps an at sign in a path from being taken for one. */
    List<String> references() {
        return names.keySet().stream()
                .map(jar -> installation.reference(jar) + "@4")
                .toList();
    }

    List<String> faults() {
        return faults;
    }

    /** Leaves what was found in system properties, an item a line, for the bundles that report on plugins. */
    void publish() {
        System.setProperty("lbw.dropins.faults", String.join("\n", faults));
        System.setProperty(
                "lbw.dropins.folders",
                installation.dropinFolders().stream().map(Path::toString).collect(Collectors.joining("\n")));
        System.setProperty(
                "lbw.dropins.bundles",
                names.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining("\n")));
    }

    private void add(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.endsWith(".txt")) {
            return;
        }
        if (!name.endsWith(".jar") || Files.isDirectory(file)) {
            refuse(file, "it is no jar. Put the plugin's jar itself into dropins");
        } else if (installation.reference(file).contains(",")) {
            refuse(file, "OSGi cannot load a path with a comma. Rename it");
        } else {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                add(
                        file,
                        Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                                .getMainAttributes());
            } catch (IOException unreadable) {
                refuse(file, "it cannot be read as a jar (" + unreadable.getMessage() + "). Copy it again");
            }
        }
    }

    private void add(Path file, Attributes manifest) {
        String header = manifest.getValue("Bundle-SymbolicName");
        if (header == null) {
            refuse(file, "it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
            return;
        }
        String name = header.split(";", 2)[0].strip();
        Path twin = byNameAndVersion.putIfAbsent(name + " " + manifest.getValue("Bundle-Version"), file);
        if (twin == null) {
            names.put(file, name);
        } else {
            refuse(file, "it is the same bundle as " + twin + ". Remove one of them");
        }
    }

    private void refuse(Path file, String reason) {
        faults.add("the plugin " + file + " is left out: " + reason);
    }
}
