package org.lbw.cli.internal;

/** The arguments ask for something that cannot be done. The message says why, and what to do. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInput(String message) {
        super(message);
    }
}
