package org.lbw.physics.coupled;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that takes a seed. It runs with the seeds from 1 to LBW_TEST_SEEDS, or else with 1 alone. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "seed {0}")
@MethodSource("org.lbw.physics.coupled.Seeded$Seeds#all")
@interface Seeded {
    /** The source of the arguments. */
    final class Seeds {
        private Seeds() {}

        static LongStream all() {
            return LongStream.rangeClosed(1, Long.parseLong(System.getenv().getOrDefault("LBW_TEST_SEEDS", "1")));
        }
    }
}
