package org.lbw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases as editors save them, and numbers as people type them. */
class TypedFilesTest extends ShellTestBase {
    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "UTF-32LE, true", "windows-1252, false"})
    void theEncodingAndTheLineEndsChangeNothing(String charset, boolean hasMark) throws IOException {
        String expected = lbw("check duct.lbm").succeeds().out();
        String text = Shell.DUCT
                .replace("cellSize=\"0.25[m]", "cellSize=\"250000[µm]")
                .replace("\n", "\r\n");
        Files.writeString(
                shell.path("duct.lbm"), (hasMark ? "\uFEFF" : "") + text + "\u001a", Charset.forName(charset));
        assertThat(lbw("check duct.lbm").succeeds().out()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(-1[m] | (–1[m]", "0.025[m^2/s] | 2.5e–2\u200b[m²/s]", "<stop | \u00a0\u00a0<stop",
                "ymin ymax post | ymin; ymax; post", "(U, 0) | (max(U,0),0)", "(6[m], 2.5[m]) | (6,2.5)"
            })
    void whatIsPastedFromElsewhereMeansTheSame(String plain, String pasted) throws IOException {
        String expected = lbw("check duct.lbm").succeeds().out();
        shell.duct(plain, pasted);
        assertThat(lbw("check duct.lbm").succeeds().out()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0.025[m^2/s]   | 0,5                | not a decimal mark
        0.025[m^2/s]   | (0,5)              | decimals with a point
        0.025[m^2/s]   | max(0.01, 0,5)     | not a decimal mark
        (U, 0)         | (0,05)             | not a decimal mark
        (U, 0)         | (0,5, 0)           | not a decimal mark
        (U, 0)         | (0,5; 0)           | not a decimal mark
        (U, 0)         | [U, 0]             | parentheses
        0.025[m^2/s]   | =0.025             | does not start with =
        steps="100"    | steps="10.000"     | does not separate thousands
        steps="100"    | steps="10 000"     | thousands without a separator
        steps="100"    | steps="10'000"     | thousands without a separator
        units="SI"     | units=“SI”         | U+201C, a left double quotation mark
        <stop          | <!-- --set --><stop | space between the two hyphens
        <?xml          | <!-- mine --><?xml | to the very top
        <?xml          | My case <?xml      | Put a title or remark
        """)
    void whatCouldBeMisreadIsRefusedWithTheReason(String good, String bad, String reason) throws IOException {
        shell.duct(good, bad);
        lbw("check duct.lbm").fails(2, "duct.lbm:", reason);
    }

    @Test
    void soItIsInArguments() {
        lbw("check duct.lbm --set nu=0,5").fails(2, "not a decimal mark");
        lbw("check duct.lbm --set flow.viscosity=0,5").fails(2, "not a decimal mark");
        lbw("run duct.lbm --steps 10.000").fails(2, "without a separator");
        lbw("geometry part.stl --threshold 0,5").fails(2, "with a point");
    }

    @Test
    void theErrorComesBeforeTheWarnings() {
        assertThat(lbw("check example:cavity --set Re=-1")
                        .fails(2, "warning")
                        .err()
                        .lines()
                        .findFirst())
                .hasValueSatisfying(line -> assertThat(line).contains("relaxation time"));
    }

    @Test
    @DisabledOnOs({OS.WINDOWS, OS.MAC})
    void aNameInAnotherLetterCaseIsSuggested() throws IOException {
        Files.createFile(shell.path("part.stl"));
        lbw("geometry Part.STL").fails(2, "Did you mean 'part.stl'?");
    }

    /** The locales need not be installed, and often are not on a machine that is reached by ssh. */
    @ParameterizedTest
    @CsvSource({"de, DE", "tr, TR"})
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(300)
    void theInstalledCommandWritesTheSameFilesInEveryLocale(String language, String country) throws Exception {
        shell.duct("Duct", "Düse İı", "units=\"SI\"", "units=\"si\"", "kind=\"mean\" value", "kind=\"MIN\" value");
        lbw("run duct.lbm --out usual").succeeds();
        // The shell spells the name, since this JVM's own encoding of file names may be ASCII.
        ProcessBuilder builder = new ProcessBuilder(
                "/bin/sh",
                "-c",
                "name=$(printf 'D\\303\\274se.lbm') && mv duct.lbm $name && \"$0\" run $name --out local; status=$?; rm $name; exit $status",
                Path.of(System.getProperty("lbw.product"), "lbw").toString());
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LANG", language + "_" + country + ".UTF-8");
        builder.environment()
                .put(
                        "LBW_JAVA_OPTS",
                        "-Dfile.encoding=ISO-8859-9 -Duser.language=" + language + " -Duser.country=" + country);
        Process process = builder.directory(shell.folder().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        shell.assertSameRuns("usual", "local");
        assertThat(shell.read("local/case.lbm")).isEqualTo(shell.read("usual/case.lbm"));
    }
}
