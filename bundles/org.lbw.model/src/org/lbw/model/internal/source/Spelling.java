package org.lbw.model.internal.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds what was meant by an unknown name. */
public final class Spelling {
    private static final int LISTED = 24;
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The known name that is fewest edits away, letter case aside, if it is near enough to be a slip. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST) {
            return Optional.empty();
        }
        return known.stream()
                .map(candidate -> Map.entry(candidate, distance(name, candidate)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(best -> distance(name, best)
                        <= Math.max(name.length(), best.length()) * 2 / 5 + (name.length() == 2 ? 1 : 0));
    }

    /** A remedy: the nearest name if there is one, else what there is to choose from. */
    public static String advice(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There is none to choose from here: remove it.";
        }
        return nearest(name, known)
                .map(best -> "Did you mean '" + best + "'?")
                .orElseGet(() -> "Use one of: " + list(known) + ".");
    }

    /** The first names, separated by commas. */
    public static String list(Collection<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        return String.join(", ", distinct.subList(0, Math.min(LISTED, distinct.size())))
                + (distinct.size() > LISTED ? " and others" : "");
    }

    /** The text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + "'";
    }

    /** The edit distance in which swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapest(cost, a, b, i, j);
            }
        }
        return cost[a.length][b.length];
    }

    private static int cheapest(int[][] cost, char[] a, char[] b, int i, int j) {
        int best = Math.min(
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
        boolean swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
