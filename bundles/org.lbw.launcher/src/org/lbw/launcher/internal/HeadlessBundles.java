package org.lbw.launcher.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The bundles of an installation that the command line starts with: all but those of windows and updates. */
final class HeadlessBundles {
    private static final String LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final Pattern NEEDED_FROM_ECLIPSE = Pattern.compile(
            "org\\.eclipse\\.(core\\.(runtime|jobs|contenttype)|equinox\\.(app|common|preferences|registry)"
                    + "|emf\\.(common|ecore|edit).*)");
    private static final Pattern WORKBENCH_ONLY =
            Pattern.compile("(org\\.(eclipse|lbw\\.(ui|launcher)|apache\\.(aries|batik)|objectweb\\.asm|sat4j|w3c)"
                    + "|com\\.(ibm\\.icu|sun\\.jna|github\\.weisj)|bc(pg|prov|util))(\\..*)?");

    private HeadlessBundles() {}

    /** The installed bundles and the jars in {@code dropins}, by absolute path. */
    static List<Path> of(Path home) throws IOException {
        Set<Path> bundles = new LinkedHashSet<>();
        for (String line : Files.readAllLines(home.resolve(LIST))) {
            String[] columns = line.split(","); // name, version, location, start level, whether to start
            if (!line.startsWith("#") && columns.length > 2 && isNeeded(columns[0])) {
                bundles.add(locate(home, columns[2]));
            }
        }
        if (Files.isDirectory(home.resolve("dropins"))) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("dropins"), "*.jar")) {
                jars.forEach(bundles::add);
            }
        }
        // The list still names a dropin that was removed since the workbench last ran.
        return bundles.stream().filter(Files::exists).toList();
    }

    private static boolean isNeeded(String name) {
        return NEEDED_FROM_ECLIPSE.matcher(name).matches()
                || !WORKBENCH_ONLY.matcher(name).matches();
    }

    private static Path locate(Path home, String location) {
        URI uri = URI.create(location.replace(" ", "%20"));
        return home.resolve(uri.getSchemeSpecificPart()).normalize();
    }
}
