package org.lbw.cluster.internal;

/** MPI cannot be used, for a reason that is worded for the user. */
public final class MpiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MpiException(String cause, String remedy) {
        super(cause + "\n" + remedy);
    }
}
