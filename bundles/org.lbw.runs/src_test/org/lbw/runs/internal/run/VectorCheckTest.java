package org.lbw.runs.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lbw.runs.testing.HeatCases;

/** On a JVM that has vectors. {@code StartScriptTest} takes them away. */
class VectorCheckTest {
    private static VectorCheck check(String size) {
        return new VectorCheck(HeatCases.plan("<domain size='" + size + "'/><heat name='a'/>"));
    }

    @Test
    void onlyALargeLatticeIsToldThatItsRowsAreTooShort() {
        assertThat(check("(1, 200000)").atStart().orElseThrow().message()).contains("the lattice has 1", "along x");
        assertThat(check("(1, 2000)").atStart()).isEmpty();
        assertThat(check("(16, 20000)").atStart()).isEmpty();
    }

    @Test
    void kernelsThatStayScalarAreReportedOnceTheRunHasGrownLarge() {
        VectorCheck check = check("(100, 100)");
        check.staysScalar(9_999);
        assertThat(check.sinceStart()).isEmpty();
        check.staysScalar(10_000);
        assertThat(check.sinceStart().orElseThrow().message()).contains("not compiled them in time");
    }
}
