package org.lbw.studies.internal.folder;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The name of a run's folder: its values, for people, and then the hash of its inputs, by which it is found. */
final class RunNames {
    static final int HASH_LENGTH = 16;
    private static final int LABEL_LENGTH = 48;
    private static final Pattern NAME = Pattern.compile("[\\w.-]*-[0-9a-f]{" + HASH_LENGTH + "}");

    private RunNames() {}

    static String of(Map<String, String> values, String hash) {
        String label = values.entrySet().stream()
                .map(value -> value.getKey().replaceFirst(".*\\.", "") + "-"
                        + value.getValue().replaceFirst("^-", "minus"))
                .collect(Collectors.joining("_"))
                .replaceAll("[^\\w.]+", "-");
        String cut = label.substring(0, Math.min(label.length(), LABEL_LENGTH)).replaceAll("^[-.]+|[-.]+$", "");
        return (cut.isEmpty() ? "run" : cut) + "-" + hash;
    }

    static boolean isRunName(String name) {
        return NAME.matcher(name).matches();
    }

    static String hash(String name) {
        return name.substring(name.length() - HASH_LENGTH);
    }
}
