package org.lbw.sdk.internal;

/** A fault in a plugin's name or sources. The message says where, why, and what to do. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginException(String cause, String remedy) {
        super(cause + "\n" + remedy);
    }
}
