package org.lbw.runs.internal.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lbw.model.problem.Problem;
import org.lbw.runs.internal.io.AtomicFile;
import org.lbw.runs.internal.run.Status;

/**
 * {@code summary.json}, member for member. Scripts outside the project read it.
 *
 * @param status finished, converged, diverged, stopped or running
 * @param message why the run ended as it did; empty if there is nothing to say
 * @param warnings those of the check and of the run
 * @param time in case units
 * @param mlups million cell updates for each second of stepping
 */
public record Summary(
        int format,
        String status,
        String message,
        List<Warning> warnings,
        long steps,
        double time,
        String timeUnit,
        long cells,
        double mlups,
        Map<String, Value> results,
        Map<String, Value> parameters,
        Setup setup) {
    public static final int FORMAT = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setDefaultPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    /** Summaries were once written without warnings. */
    public Summary {
        warnings = warnings == null
                ? List.of()
                : warnings.stream().filter(Objects::nonNull).toList();
    }

    /**
     * A reason to doubt the results.
     *
     * @param kind a word for scripts, such as {@code density}
     * @param message the place and the cause on one line, and the remedy on the next
     */
    public record Warning(String kind, String message) {
        public Warning {
            kind = Objects.requireNonNullElse(kind, "");
            message = Objects.requireNonNullElse(message, "");
        }

        /** The cause and the remedy as sentences on one line, without the place. */
        public String sentences() {
            String text = message.replaceFirst("^.*?: ", "").replace('\n', ' ');
            return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
        }

        public static Warning of(Problem problem) {
            return new Warning(
                    problem.kind(), (problem.location() + ": " + problem.cause() + "\n" + problem.remedy()).strip());
        }
    }

    /**
     * A number with its unit.
     *
     * @param value null where it is not finite, for which JSON has no word
     * @param uncertainty one standard error, if it is known
     * @param reason why there is no value, if that is known
     */
    public record Value(
            @Nullable Double value,
            String unit,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double uncertainty,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason) {
        static Value of(double value, String unit, double uncertainty, String reason) {
            return new Value(
                    Double.isFinite(value) ? value : null,
                    unit,
                    Double.isFinite(uncertainty) ? uncertainty : null,
                    reason.isEmpty() ? null : reason);
        }
    }

    /**
     * What it takes, beside the case, to do the run again.
     *
     * @param started when the run began, as an ISO 8601 instant
     * @param keepsFields false if the run writes no frames and no checkpoints
     * @param checkpointEvery the steps between checkpoints; 0 if they go by the clock
     * @param versions of Java and of each of our bundles that took part
     */
    public record Setup(
            String title,
            String started,
            long seed,
            String precision,
            int threads,
            boolean keepsFields,
            long checkpointEvery,
            Map<String, String> versions) {}

    /** What a summary calls a status. */
    public static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    public boolean is(Status other) {
        return word(other).equals(status);
    }

    void write(Path folder) throws IOException {
        AtomicFile.write(
                folder.resolve(RunFiles.SUMMARY),
                JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
    }

    static Summary read(Path folder) throws IOException {
        Path file = folder.resolve(RunFiles.SUMMARY);
        try {
            JsonNode tree = JSON.readTree(Files.readAllBytes(file));
            int format = tree.path("format").asInt();
            if (format > FORMAT) {
                throw new RunFolderException(file + " has format " + format + ", and this version reads up to " + FORMAT
                        + ".\nOpen the run with a newer Lattice Workbench.");
            }
            if (format < 1) {
                throw new RunFolderException(
                        file + " is not the summary of a run.\nName a folder that lbw has written.");
            }
            if (!tree.path("status").isTextual()
                    || !Stream.of("results", "parameters", "setup")
                            .allMatch(name -> tree.path(name).isObject())) {
                throw new RunFolderException(damaged(folder));
            }
            return JSON.treeToValue(tree, Summary.class);
        } catch (JacksonException e) {
            throw new RunFolderException(damaged(folder), e);
        }
    }

    private static String damaged(Path folder) {
        return folder.resolve(RunFiles.SUMMARY) + " is damaged.\nRun " + folder.resolve(RunFiles.CASE) + " again.";
    }
}
