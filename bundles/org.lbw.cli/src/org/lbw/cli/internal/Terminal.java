package org.lbw.cli.internal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where a command works and speaks.
 *
 * @param out for what was asked for
 * @param err for progress, warnings and errors
 * @param isInteractive whether {@code err} is a screen on which a line can be redrawn
 * @param folder what relative paths start from
 */
record Terminal(PrintWriter out, PrintWriter err, boolean isInteractive, Path folder) {
    static Terminal system() {
        return new Terminal(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                errIsScreen() && !"dumb".equals(System.getenv("TERM")),
                Path.of(""));
    }

    /** The file that an argument names. */
    Path path(String argument) {
        if (argument.isEmpty()) {
            throw new InvalidPathException(argument, "the name is empty");
        }
        return folder.resolve(argument);
    }

    void warn(String text) {
        err.println("warning: " + text);
    }

    /** Java tells only whether input and output are a terminal; Linux also tells it of the error stream. */
    private static boolean errIsScreen() {
        try {
            Path device = Files.readSymbolicLink(Path.of("/proc/self/fd/2"));
            return device.startsWith("/dev/pts") || device.toString().startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            Console console = System.console();
            return console != null && console.isTerminal();
        }
    }
}
