package org.lbw.launcher.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where the product and a user's additions to it are.
 *
 * @param user the user's own folder, which need not exist
 */
record Installation(Path home, Path user) {
    /** A bundle that p2 has installed. */
    record Entry(String name, String version, Path file) {}

    private static final String LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** From the system properties {@code lbw.home} and {@code lbw.user}, which the start scripts set. */
    static Installation current() {
        return new Installation(
                Path.of(System.getProperty("lbw.home", ".")).toAbsolutePath().normalize(),
                Path.of(System.getProperty("lbw.user", System.getProperty("user.home") + "/.lbw"))
                        .toAbsolutePath());
    }

    Path sharedConfiguration() {
        return home.resolve("configuration");
    }

    /** Where the workbench keeps its state, and p2 its list of bundles. */
    Path configuration() throws IOException {
        if (Files.isWritable(sharedConfiguration())) {
            return sharedConfiguration();
        }
        // The user's list repeats the product's, and so is void once another version is unpacked in its place.
        int key = (home + Files.readString(sharedConfiguration().resolve(LIST))).hashCode();
        return user.resolve("installations/" + Integer.toHexString(key) + "/configuration");
    }

    List<Entry> bundles() throws IOException {
        Path own = configuration().resolve(LIST);
        return Files.readAllLines(
                        Files.exists(own) ? own : sharedConfiguration().resolve(LIST))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",")) // name, version, location, start level, whether to start
                .filter(columns -> columns.length > 2)
                .map(columns -> new Entry(columns[0], columns[1], locate(columns[2])))
                .filter(entry -> Files.exists(entry.file()))
                .toList();
    }

    List<Path> dropinFolders() {
        return List.of(home.resolve("dropins"), user.resolve("dropins"));
    }

    /**
     * A bundle as {@code osgi.bundles} names it, but for the start level. It is relative to the plugins folder if it
     * can be, since the list cannot hold the commas of a user's path.
     */
    String reference(Path bundle) {
        return "reference:file:"
                + (bundle.startsWith(home) ? home.resolve("plugins").relativize(bundle) : bundle);
    }

    private Path locate(String location) {
        URI uri = URI.create(location.replace(" ", "%20"));
        return (uri.isAbsolute() && !uri.isOpaque() ? Path.of(uri) : home.resolve(uri.getSchemeSpecificPart()))
                .normalize();
    }
}
