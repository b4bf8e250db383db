package org.lbw.ui.internal.document;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * All that is worked out about one version of a document's text, away from the UI thread.
 *
 * @param figures derived numbers
 * @param values what each formula comes to, with its unit
 *
 */
public record Analysis(String text, List<Finding> findings, List<Figure> figures, Map<Place, String> values) {

    /** A derived number, formatted with its unit. */
    public record Figure(String label, String value) {}

    /** An analysis that got no further than these findings. */
    public static Analysis of(String text, List<Finding> findings) {
        return new Analysis(text, findings, List.of(), Map.of());
    }

    /** The findings at or inside a place, errors first. */
    public List<Finding> within(Place place) {
        return findings.stream()
                .filter(finding -> place.contains(finding.place()))
                .sorted(Comparator.comparing(finding -> !finding.error()))
                .toList();
    }
}
