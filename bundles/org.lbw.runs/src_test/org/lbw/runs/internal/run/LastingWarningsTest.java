package org.lbw.runs.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

class LastingWarningsTest {
    @Test
    void aWarningIsGivenOnceWhenItHasStoodWithoutABreak() {
        long[] seconds = {0};
        LastingWarnings lasting = new LastingWarnings(() -> seconds[0] * 1_000_000_000L);
        List<Long> given = new ArrayList<>();
        for (; seconds[0] < 100; seconds[0]++) {
            Problem warning = Problem.error(new Location("a.lbm", 3), "it is off by " + seconds[0], "")
                    .asWarning();
            lasting.among(seconds[0] == 15 ? List.of() : List.of(warning)).forEach(_ -> given.add(seconds[0]));
        }
        assertThat(given).containsExactly(36L);
    }
}
