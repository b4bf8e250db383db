package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class VerifyTest extends ShellTestBase {
    /** The inflow fills the duct, of which 4 cells in 240 are solid, so the mean speed is about that of the inflow. */
    private static final String FLUX =
            "<expectation result=\"flux\" reference=\"U\" relative=\"0.1\" source=\"a | b\"/>";

    private void expect(String elements) throws IOException {
        shell.duct(
                "<stop steps=\"100\"/>",
                "<stop steps=\"400\"/>" + elements,
                "name=\"flow\"",
                "name=\"flow\" incompressible=\"true\" initialVelocity=\"(U, 0)\"");
    }

    @Test
    void aMetExpectationPassesAlsoWithOtherValues() throws IOException {
        expect(FLUX);
        assertThat(lbw("verify duct.lbm --set U=0.02 --precision float --threads 1")
                        .succeeds()
                        .out())
                .containsPattern("flux +[\\d.]+ m/s +0.02 m/s +[\\d.]+% +10% +pass +a \\| b")
                .contains("1 of 1 run passed");
        assertThat(lbw("verify duct.lbm --markdown").succeeds().out().lines())
                .hasSize(3)
                .allMatch(line -> line.split("(?<!\\\\)\\|").length == 9);
        assertThat(shell.list("")).containsExactly("duct.lbm");
    }

    @Test
    void oneMissedExpectationFails() throws IOException {
        expect(FLUX + "<expectation result=\"flux\" max=\"U/2\"/>");
        assertThat(lbw("verify duct.lbm").fails(1, "").out())
                .containsPattern("at most 0.025 m/s +FAIL")
                .contains("0 of 1");
    }

    @Test
    void aCaveatIsShownBesideTheVerdict() throws IOException {
        expect(FLUX.replace("source", "caveat=\"ownReference\" source"));
        assertThat(lbw("verify duct.lbm").succeeds().out()).contains("pass (own reference)");
    }

    @Test
    void aWarningIsShownAndFailsOnRequest() throws IOException {
        expect(FLUX + "<parameter name=\"beyond\" value=\"2\" max=\"1\"/>");
        assertThat(lbw("verify duct.lbm").succeeds().err()).contains("beyond");
        assertThat(lbw("verify duct.lbm --strict").fails(1, "beyond").out()).contains("WARNED", "0 of 1");
    }

    @Test
    void nothingToCheckIsNoPass() throws IOException {
        lbw("verify duct.lbm").fails(1, "nothing was checked");
        expect(FLUX.replace("source", "when=\"U > 1[m/s]\" source"));
        lbw("verify duct.lbm").fails(1, "nothing was checked");
    }

    @Test
    void variantsAreRunAndLongOnesOnRequest() throws IOException {
        expect(FLUX + """
                <variant name="slow"><set name="U" value="0.01"/></variant>
                <variant name="wrong" long="true"><expectation result="flux" min="1[m/s]"/></variant>
                """);
        assertThat(lbw("verify duct.lbm").succeeds().out())
                .contains("duct.lbm (slow): passed", "0.01 m/s", "2 of 2", "1 long variant");
        assertThat(lbw("verify duct.lbm --long").fails(1, "").out()).contains("Not passed: duct.lbm (wrong)");
        assertThat(lbw("verify duct.lbm --variant slow").succeeds().out()).contains("1 of 1");
        lbw("verify duct.lbm --variant slw").fails(2, "Did you mean 'slow'?");
    }

    @Test
    void badInputAndDivergenceKeepTheirStatus() throws IOException {
        expect(FLUX);
        lbw("verify duct.lbm --set nu=0").fails(2, "duct.lbm:10");
        lbw("verify duct.lbm --set flow.acceleration=(0,sin(x/1[m])*50[m/s^2])").fails(3, "diverged");
        shell.duct("<stop steps=\"100\"/>", FLUX);
        lbw("verify duct.lbm").fails(2, "never ends");
    }

    @Test
    void theOtherCasesAreVerifiedPastOnesThatCannotBeRead() throws IOException {
        expect(FLUX);
        Files.writeString(shell.path("cut.lbm"), "<lbw:Case");
        assertThat(lbw("verify cut.lbm absent.lbm duct.lbm")
                        .fails(2, "cut.lbm:1", "absent.lbm")
                        .out())
                .contains("duct.lbm: passed", "1 of 3", "Not passed: cut.lbm, absent.lbm");
    }
}
