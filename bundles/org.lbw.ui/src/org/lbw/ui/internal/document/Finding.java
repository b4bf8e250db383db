package org.lbw.ui.internal.document;

import java.util.List;
import java.util.Map;

/**
 * Something wrong with a document.
 *
 * @param message the cause and, where known, the remedy
 * @param line counted from 1; 0 if the place says where
 */
public record Finding(boolean error, String message, Place place, int line, List<Fix> fixes) {
    /**
     * A named change that mends a finding.
     *
     * @param values the new text of one or more attributes
     * @param text the new text of the whole document, if the values cannot say it all; else empty
     */
    public record Fix(String label, Map<Place, String> values, String text) {}

    /** "error" or "warning", which also name the icons. */
    public String severity() {
        return error ? "error" : "warning";
    }
}
