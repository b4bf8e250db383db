package org.lbw.geometry;

/** Geometry that cannot be used. The message is for the user: the place, the cause and a remedy. */
public final class GeometryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports a fault in the user's geometry. */
    public GeometryException(String message) {
        super(message);
    }

    /** Reports a fault that showed as another exception. */
    public GeometryException(String message, Throwable cause) {
        super(message, cause);
    }
}
