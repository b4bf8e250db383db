package org.lbw.render.internal.figure;

/** Something drawn over a field. */
@FunctionalInterface
public interface Overlay {
    /** Draws within the mapping's area; the ink is a colour that stands out from the field's. */
    void draw(Sheet sheet, Mapping mapping, int ink);
}
