package org.lbw.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.equinox.launcher.Main;

/** Runs the workbench, and starts it again when it asks for that, as Eclipse's native launcher would. */
public final class Workbench {
    private static final int FAILED = 13;
    private static final int RESTART = 23;
    private static final int RELAUNCH = 24;

    private Workbench() {}

    /** The system property {@code lbw.home} names the installation; the arguments are Eclipse's. */
    public static void main(String[] args) throws IOException {
        VectorModule.load();
        configure(Installation.current());
        // Switching workspaces is refused unless these two describe a launch.
        System.setProperty(
                "eclipse.vm",
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        System.setProperty("eclipse.commands", String.join("\n", args) + "\n");
        int status = new Main().run(args);
        if (status == RESTART || status == RELAUNCH) {
            restart(args, status == RELAUNCH ? System.getProperty("eclipse.exitdata", "") : "");
            status = 0;
        } else if (status == FAILED) {
            System.err.println("lbw: the workbench failed. If no window opened, check that the display can be reached"
                    + " and, on Linux, that GTK 3 is installed.");
            status = 1;
        }
        System.exit(status);
    }

    private static void configure(Installation installation) throws IOException {
        if (System.getProperty("osgi.configuration.area") == null) {
            System.setProperty(
                    "osgi.configuration.area", installation.configuration().toString());
        }
        Properties product = new Properties();
        try (InputStream in =
                Files.newInputStream(installation.sharedConfiguration().resolve("config.ini"))) {
            product.load(in);
        }
        Dropins dropins = new Dropins(installation);
        dropins.publish();
        List<String> bundles = new ArrayList<>(List.of(product.getProperty("osgi.bundles")));
        bundles.addAll(dropins.references());
        System.setProperty("osgi.bundles", String.join(",", bundles));
        // Or a dropin that was replaced would keep the manifest and the extensions of the old one.
        System.setProperty("osgi.checkConfiguration", "true");
    }

    private static void restart(String[] args, String newArguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Installation.current()
                .home()
                .resolve(File.separatorChar == '/' ? "lbw" : "lbw.cmd")
                .toString());
        workspace(newArguments.lines().toList())
                .or(() -> workspace(List.of(args)))
                .ifPresent(folder -> command.addAll(List.of("-data", folder)));
        new ProcessBuilder(command).inheritIO().start();
    }

    private static Optional<String> workspace(List<String> arguments) {
        int option = arguments.lastIndexOf("-data");
        return option < 0 || option + 1 == arguments.size() ? Optional.empty() : Optional.of(arguments.get(option + 1));
    }
}
