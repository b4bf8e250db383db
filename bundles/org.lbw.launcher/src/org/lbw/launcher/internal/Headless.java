package org.lbw.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Runs the command line in a small framework with no workspace, and exits with the command's status. */
public final class Headless {
    private Headless() {}

    /** The system property {@code lbw.home} names the installation. */
    public static void main(String[] args) {
        VectorModule.load();
        int status = 1;
        try {
            status = run(Path.of(System.getProperty("lbw.home", ".")), args);
        } catch (Exception | LinkageError e) {
            System.err.println("lbw: the command line failed: " + e);
            if (List.of(args).contains("--debug")) {
                e.printStackTrace();
            }
        }
        System.exit(status);
    }

    private static int run(Path home, String[] args) throws Exception {
        System.setProperty("osgi.install.area", "file:" + home + "/");
        System.setProperty("osgi.syspath", home.resolve("plugins").toString());
        System.setProperty("osgi.instance.area", "@none");
        System.setProperty("osgi.bundles", references(home));
        System.setProperty("eclipse.application", "org.lbw.cli.application");
        if (System.getProperty("osgi.configuration.area") == null) {
            System.setProperty("osgi.configuration.area", temporaryFolder().toString());
        }
        // The framework is shown no arguments: it would act on those it knows, such as -data and -console.
        EclipseStarter.startup(new String[0], null);
        try {
            return EclipseStarter.run(args) instanceof Integer status ? status : 1;
        } finally {
            if (!Boolean.getBoolean("osgi.configuration.area.readOnly")) {
                EclipseStarter.shutdown(); // writes the caches that later starts read
            }
        }
    }

    /** For the framework's state, when the start script found nowhere to keep it. */
    private static Path temporaryFolder() throws IOException {
        Path folder = Files.createTempDirectory("lbw");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
        return folder;
    }

    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }

    /** Relative to the plugins folder, since the list cannot hold the commas and at signs of a user's path. */
    private static String references(Path home) throws IOException {
        Path plugins = home.resolve("plugins");
        return HeadlessBundles.of(home).stream()
                .map(bundle -> "reference:file:" + plugins.relativize(bundle) + (isStarted(bundle) ? "@start" : ""))
                .collect(Collectors.joining(","));
    }

    private static boolean isStarted(Path bundle) {
        return bundle.getFileName().toString().matches("org\\.eclipse\\.(core\\.runtime|equinox\\.common)_.*");
    }
}
