package org.lbw.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder that holds {@code duct.lbm}. */
abstract class ShellTestBase {
    Shell shell;

    @BeforeEach
    void writeTheCase(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.duct();
    }

    Shell.Answer lbw(String line) {
        return shell.lbw(line);
    }
}
