package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends ShellTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            </body>         | </bdy>                      | duct.lbm:9:  | body
            viscosity=      | viscocity=                  | duct.lbm:10: | Did you mean 'viscosity'?
            <stop           | <stopp                      | duct.lbm:21: | stop
            (U, 0)          | (Uu, 0)                     | duct.lbm:11: | Did you mean 'U'?
            0.025[m^2/s]    | 0.025[kg]                   | duct.lbm:10: | kg
            0.025[m^2/s]    | 0[m^2/s]                    | duct.lbm:10: | relaxation time
            0.025[m^2/s]    | -0.01[m^2/s]                | duct.lbm:10: | relaxation time
            (6[m], 2.5[m])  | (500000[m], 500000[m])      | duct.lbm:6:  | memory
            urn:lbw:case:1  | urn:lbw:case:9              | duct.lbm:    | newer
            """)
    void aFaultInTheCaseNamesFileLineAndRemedy(String good, String bad, String place, String cause) throws IOException {
        shell.duct(good, bad);
        for (String command : List.of("check duct.lbm", "run duct.lbm --out a")) {
            Shell.Answer answer = lbw(command).fails(2, place, cause);
            assertThat(answer.err().lines()).hasSizeGreaterThan(1);
            assertThat(answer.out()).isEmpty();
        }
        assertThat(shell.list("")).containsExactly("duct.lbm");
    }

    @Test
    void entitiesAreNotResolved() throws IOException {
        Files.writeString(shell.path("other.txt"), "words of another file");
        shell.duct(
                "<lbw:Case ",
                "<!DOCTYPE c [<!ENTITY e SYSTEM \"" + shell.path("other.txt").toUri() + "\">]><lbw:Case ",
                "</body>",
                "&e;</body>");
        assertThat(lbw("check duct.lbm").fails(2, "duct.lbm").toString()).doesNotContain("words of another file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rnu                                      | Did you mean 'run'?
            run                                      | CASE
            run duct.lbm --step 5                    | Did you mean '--steps'?
            run duct.lbm other.lbm                   | one argument too many
            run duct.lbm --steps -1                  | whole number
            run duct.lbm --steps 1.5                 | whole number
            run duct.lbm --threads 0                 | whole number
            run duct.lbm --checkpoint-every 0        | whole number
            run duct.lbm --precision half            | neither float nor double
            run duct.lbm --set U                     | NAME=FORMULA
            run duct.lbm --set Uu=1                  | Did you mean 'U'?
            run duct.lbm --set U=1+                  | 1+
            run duct.lbm --set U=1[kg]               | kg
            run duct.lbm --out duct.lbm/a            | cannot write
            run missing.lbm                          | no such file
            run cavity                               | example:cavity
            run example:cavty                        | Did you mean 'cavity'?
            check .                                  | folder
            resume missing                           | no such folder
            new cavity duct.lbm                      | exists already
            """)
    void aFaultInTheArgumentsIsExplainedAndLeavesNothing(String line, String explanation) throws IOException {
        lbw(line).fails(2, explanation);
        assertThat(shell.list("")).containsExactly("duct.lbm");
        assertThat(shell.read("duct.lbm")).isEqualTo(Shell.DUCT);
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(lbw("--debug run missing.lbm").err()).contains("\tat ");
        assertThat(lbw("run missing.lbm --debug").err()).contains("\tat ");
    }

    @Test
    void whatIsNotTheUsersFaultExitsWithOne() {
        StringWriter text = new StringWriter();
        PrintWriter err = new PrintWriter(text, true);
        assertThat(Failures.report(new OutOfMemoryError("Java heap space"), false, err))
                .isOne();
        assertThat(Failures.report(new IllegalStateException("odd"), false, err))
                .isOne();
        assertThat(text.toString())
                .contains("memory ran out", "-Xmx", "internal error: odd", "--debug")
                .doesNotContain("\tat ");
    }
}
