package org.lbw.cli.internal;

/** The numbers that scripts rely on. */
final class ExitStatus {
    static final int DONE = 0;
    static final int OTHER = 1;
    static final int BAD_INPUT = 2;
    static final int DIVERGED = 3;

    private ExitStatus() {}
}
