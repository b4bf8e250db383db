package org.lbw.render.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lbw.render.internal.field.Axis;

/**
 * Finds how far the samples of a block are from a true surface along each axis. Beside a flat surface the least of the
 * three distances is in proportion to the true one, so the heights pass zero where the surface lies.
 */
final class Tracing {
    /** A shape counts as made of sheets if this share of its chords is shorter than so many samples. */
    private static final double THIN_SHARE = 0.15;

    private static final double THIN = 1.5;

    /** A stretch of a line of samples that lies inside, from index to index. */
    private record Chord(int axis, int start, double enters, double leaves) {}

    private Tracing() {}

    /** Positive inside, and from −1 to 1. */
    static float[] heights(Block block, Form form, List<Axis> domain) {
        List<Chord> chords = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int line = 0; line < block.lines(axis); line++) {
                addChords(block, axis, block.start(axis, line), form, domain, chords);
            }
        }
        boolean isSheet = chords.stream()
                        .filter(chord -> chord.leaves() - chord.enters() < THIN)
                        .count()
                > THIN_SHARE * chords.size();
        float[] heights = new float[block.count()];
        Arrays.fill(heights, -1);
        chords.forEach(chord -> mark(block, chord, isSheet, heights));
        return heights;
    }

    private static void addChords(Block block, int axis, int start, Form form, List<Axis> domain, List<Chord> chords) {
        double[] from = new double[3];
        Arrays.setAll(
                from,
                c -> Math.clamp(
                        block.place(c, block.along(c, start)),
                        0.01,
                        domain.get(c).count() - 0.01));
        int last = block.sizes()[axis] - 1;
        double length = Math.min(block.place(axis, last), domain.get(axis).count() - 0.01) - from[axis];
        double[] ends = form.crossings(from, axis, length);
        for (int pair = 0; pair < ends.length; pair += 2) {
            chords.add(new Chord(
                    axis,
                    start,
                    ends[pair] <= 0 ? -1 : block.position(axis, from[axis] + ends[pair]),
                    ends[pair + 1] >= length ? last + 1 : block.position(axis, from[axis] + ends[pair + 1])));
        }
    }

    /** Every chord is made long enough to hold a sample. Sheets grow by a sample each side, or they would be ribbed. */
    private static void mark(Block block, Chord chord, boolean isSheet, float[] heights) {
        double widening = isSheet ? 1 : Math.max(1.02 - (chord.leaves() - chord.enters()), 0) / 2;
        double last = Math.min(chord.leaves() + 2, block.sizes()[chord.axis()] - 1);
        for (int i = (int) Math.max(chord.enters() - 2, 0); i <= last; i++) {
            int sample = chord.start() + i * block.stride(chord.axis());
            float depth = (float) Math.clamp(Math.min(i - chord.enters(), chord.leaves() - i) + widening, -1, 1);
            heights[sample] = !isSheet && heights[sample] > 0 && depth > 0
                    ? Math.min(heights[sample], depth)
                    : Math.max(heights[sample], depth);
        }
    }
}
