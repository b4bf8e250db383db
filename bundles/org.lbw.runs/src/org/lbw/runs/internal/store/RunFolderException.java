package org.lbw.runs.internal.store;

import java.io.IOException;

/** A folder is not what the user took it for. The message names it, says why, and gives a remedy. */
public final class RunFolderException extends IOException {
    private static final long serialVersionUID = 1;

    public RunFolderException(String message) {
        super(message);
    }

    public RunFolderException(String message, Throwable cause) {
        super(message, cause);
    }
}
