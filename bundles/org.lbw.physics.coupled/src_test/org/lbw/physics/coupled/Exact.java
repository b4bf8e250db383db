package org.lbw.physics.coupled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.lbw.runs.kit.Ending;
import org.lbw.runs.kit.Trial;

/** Runs a case that is sound, and so must give no warning, and compares it with exact answers. */
record Exact(Ending end) {
    /** @param parameters as name=value, separated by semicolons */
    static Exact of(String attributes, String parameters, String elements) {
        return of(trial(attributes, parameters, elements));
    }

    static Exact of(Trial trial) {
        Ending end = trial.run();
        assertThat(end.warnings()).isEmpty();
        return new Exact(end);
    }

    /** One of the cases in {@code src_test/cases}, which are written as users write them. */
    static Trial file(String name) {
        return Trial.ofFile(Path.of("src_test", "cases", name + ".lbm"));
    }

    static Trial trial(String attributes, String parameters, String elements) {
        return Trial.of(
                attributes,
                Arrays.stream(parameters.split(";"))
                                .filter(one -> !one.isBlank())
                                .map(one -> one.strip().split("=", 2))
                                .map(one -> "<parameter name='" + one[0] + "' value='" + one[1] + "'/>\n")
                                .collect(Collectors.joining())
                        + elements);
    }

    Exact has(String result, double exact, double relative) {
        return near(result, exact, relative * Math.abs(exact));
    }

    Exact near(String result, double exact, double absolute) {
        assertThat(end.result(result)).as(result).isCloseTo(exact, within(absolute));
        return this;
    }

    double result(String name) {
        return end.result(name);
    }
}
