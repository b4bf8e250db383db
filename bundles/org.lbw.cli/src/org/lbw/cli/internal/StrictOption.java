package org.lbw.cli.internal;

import picocli.CommandLine.Option;

/** The option that makes a warning a failure. */
final class StrictOption {
    @Option(names = "--strict", description = "Exits with 1 after the work if there was a warning.")
    private boolean strict;

    /** The exit status of work that was done. */
    int status(boolean hasWarned) {
        return strict && hasWarned ? ExitStatus.OTHER : ExitStatus.DONE;
    }
}
