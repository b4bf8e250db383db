package org.lbw.engine;

/** A scheme that cannot run, such as one whose definitions form a cycle. */
public final class SchemeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the parts of the scheme that are at fault. */
    public SchemeException(String message) {
        super(message);
    }
}
